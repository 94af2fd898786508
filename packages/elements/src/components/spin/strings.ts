export const spinStrings = {
  spinLabel: '360° view',
  spinHint: 'Drag to turn',
  spinFailed: 'The view could not be loaded',
};

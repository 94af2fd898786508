export const captionStrings = {
  videoOn: 'On',
};

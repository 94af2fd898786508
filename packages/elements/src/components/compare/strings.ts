export const compareStrings = {
  compare: 'Divider',
};

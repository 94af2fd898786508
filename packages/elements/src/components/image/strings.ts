export const imageStrings = {
  imageProcessing: 'Preparing the image…',
  imageFailed: 'Image unavailable',
};

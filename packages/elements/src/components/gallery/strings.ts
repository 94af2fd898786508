export const galleryStrings = {
  gallery: 'Gallery',
  galleryPrevious: 'Previous',
  galleryNext: 'Next',
  galleryCounter: '{number} / {count}',
  galleryItem: 'Item {number}',
  galleryPlay: 'Start the slideshow',
  galleryPause: 'Pause the slideshow',
  galleryEnlarge: 'Enlarge',
  galleryEmpty: 'There is nothing here yet',
  galleryFailed: 'The gallery could not be loaded',
  galleryRetry: 'Try again',
};

export const lightboxStrings = {
  galleryZoom: 'Zoom',
  galleryFullscreen: 'Full screen',
  galleryClose: 'Close',
};

// What a gallery loads for its lightbox, its slideshow, or for items that come from elsewhere.
export { Lightbox } from './lightbox.js';
export { loadPage } from './remote-pages.js';
export { Slideshow } from './slideshow.js';

// As in the image's on-demand module, these keep the code that loads at first in few files.
export { CldImage } from '../image/index.js';
export { CldGallery } from './gallery.js';

import { unique } from '../../../testing/cloud.js';
import { galleryStrings } from '../strings.js';

export const subjects = {
  'cld-gallery': {
    properties: () => ({
      ...((version) => ({ version, items: [{ publicId: 'wide', version }, 'tall'] }))(unique()),
      slideshow: 60,
    }),
    loads: true,
    breaks: (element) => Object.assign(element, { items: null, folder: 'no/server' }),
    busy: () => {},
    keys: { stage: ['ArrowRight', 'Home'] },
    strings: galleryStrings,
  },
};

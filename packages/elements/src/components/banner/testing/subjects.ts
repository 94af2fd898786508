import { addFault, unique } from '../../../testing/cloud.js';
import { bannerStrings } from '../strings.js';

export const subjects = {
  'cld-banner': {
    properties: () => ({
      publicId: 'small',
      version: unique(),
      zoompan: 'ztc',
      duration: 1,
      fps: 5,
      alt: 'Four colours',
    }),
    loads: true,
    breaks: (element) => (element.zoom = 99),
    busy: () => addFault({ match: 'e_zoompan', status: 423, count: 1000 }),
    strings: bannerStrings,
  },
};

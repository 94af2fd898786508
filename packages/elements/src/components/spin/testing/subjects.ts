import { addFault, unique } from '../../../testing/cloud.js';
import { spinStrings } from '../strings.js';

export const subjects = {
  'cld-spin': {
    properties: (version = unique()) => ({
      version,
      items: ['small', 'fjør'].map((publicId) => ({ publicId, version })),
    }),
    loads: true,
    breaks: (element) => (element.items = ['missing']),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    keys: { stage: ['ArrowRight', 'Home'] },
    strings: spinStrings,
  },
};

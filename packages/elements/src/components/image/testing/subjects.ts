import { addFault, unique } from '../../../testing/cloud.js';
import { imageStrings } from '../strings.js';

export const subjects = {
  'cld-image': {
    properties: () => ({ publicId: 'wide', version: unique(), alt: 'Four colours', aspectRatio: '2' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: imageStrings,
  },
};

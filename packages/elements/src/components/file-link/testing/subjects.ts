import { addFault, unique } from '../../../testing/cloud.js';
import { fileLinkStrings } from '../strings.js';

export const subjects = {
  'cld-file-link': {
    properties: () => ({ publicId: 'wide', version: unique(), filename: 'Four colours.png' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, stall: true }),
    strings: fileLinkStrings,
  },
};

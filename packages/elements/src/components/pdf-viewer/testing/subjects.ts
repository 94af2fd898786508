import { addFault, unique } from '../../../testing/cloud.js';
import { pdfStrings } from '../strings.js';

export const subjects = {
  'cld-pdf-viewer': {
    properties: () => ({ publicId: 'mixed', version: unique(), thumbnails: true }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    keys: { pages: ['PageDown', 'End', '+'] },
    strings: pdfStrings,
  },
};

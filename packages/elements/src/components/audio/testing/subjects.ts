import { addFault, unique } from '../../../testing/cloud.js';
import { audioStrings } from '../strings.js';

export const subjects = {
  'cld-audio': {
    properties: () => ({ publicId: 'first', version: unique(), label: 'A note' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    provoke: (element) => void element.play().catch(() => {}),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    keys: { frame: ['m', 'ArrowUp', ' '] },
    strings: audioStrings,
  },
};

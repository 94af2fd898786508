import { addFault, unique } from '../../../testing/cloud.js';
import { novelStrings } from '../strings.js';

export const subjects = {
  'cld-novel-scene': {
    properties: () =>
      ((version) => ({
        version,
        lines: [{ speaker: 'Ann', text: 'Hello', background: 'wide', transformation: `$v_${version}` }],
      }))(unique()),
    loads: true,
    breaks: (element) => (element.lines = [{}]),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    strings: novelStrings,
  },
};

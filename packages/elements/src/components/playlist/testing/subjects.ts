import { unique } from '../../../testing/cloud.js';
import { playlistStrings } from '../strings.js';

export const subjects = {
  'cld-playlist': {
    properties(version = unique()) {
      return { version, items: ['colors', 'clips/tall'].map((publicId) => ({ publicId, version, duration: 8 })) };
    },
    loads: true,
    breaks: (element) => (element.items = '[1,]'),
    provoke: (element) => void element.updateComplete.then(() => element.player.play()).catch(() => {}),
    strings: playlistStrings,
  },
};

import { addFault, unique } from '../../../testing/cloud.js';
import { controlStrings } from '../controls/strings.js';
import { initialState } from '../player-state.js';
import { videoStrings } from '../strings.js';

const controls =
  'scrubber play-button skip-button mute-button volume-slider time-display chapters-menu captions-menu speed-menu quality-menu pip-button fullscreen-button caption-settings cast-button'.split(
    ' ',
  );
const chapters = [
  { start: 0, title: 'One' },
  { start: 5, title: 'Two' },
];
const playerState = {
  ...initialState,
  duration: 9,
  chapters,
  captions: ['English'],
  qualities: [180, 360],
  caption: 0,
  casting: false,
  pip: false,
  fullscreen: false,
};

export const subjects = {
  'cld-video': {
    properties: () => ({ publicId: 'colors', version: unique(), controls: true, label: 'Four colours' }),
    loads: true,
    breaks: (element) => (element.publicId = 'missing'),
    provoke: (element) => void element.play().catch(() => {}),
    busy: (element) => addFault({ match: element.version, status: 423, count: 1000 }),
    keys: { frame: ['m', 'ArrowUp', ' '] },
    strings: { ...videoStrings, ...controlStrings },
  },
  ...Object.fromEntries(
    controls.map((name) => [`cld-${name}`, { properties: () => ({ playerState }), leastWidth: 24 }]),
  ),
  'cld-live-button': {
    properties: () => ({ playerState: { ...playerState, live: { isAtEdge: true } } }),
    leastWidth: 24,
  },
};

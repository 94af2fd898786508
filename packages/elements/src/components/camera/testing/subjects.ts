import { captureStrings } from '../../../controllers/capture/strings.js';

export const subjects = {
  'cld-camera': {
    properties: () => ({ effect: 'sepia', countdown: 9 }),
    breaks: (element) => (element.effect = 'background-blur'),
    provoke: (element) =>
      void element
        .start()
        .then(() => element.takePhoto())
        .catch(() => {}),
    busy: () => {},
    checkedInUse: ['effect'],
    strings: captureStrings,
  },
};

import type { Translate } from '../../controllers/localizer.js';

export const audioStrings = {
  audioPlayer: 'Audio player',
  audioProcessing: 'Preparing the audio…',
  audioFailed: 'Audio unavailable',
};

export type AudioTranslate = Translate<typeof audioStrings>;

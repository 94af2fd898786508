import type { Translate } from '../../controllers/localizer.js';

export const novelStrings = {
  novel: 'Story',
  novelContinue: 'Continue',
  novelBack: 'Go back',
  novelLog: 'Backlog',
  novelAuto: 'Auto-play',
  novelSkip: 'Skip',
  novelMute: 'Mute',
  novelChoices: 'Choices',
  novelRestart: 'Start over',
  novelFailed: 'The story could not be loaded',
  novelBadSave: 'The saved game could not be loaded',
};

export type NovelTranslate = Translate<typeof novelStrings>;

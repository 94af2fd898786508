import type { Translate } from '../../controllers/localizer.js';

export const transcriptStrings = {
  transcriptLabel: 'Transcript',
  transcriptSearch: 'Search the transcript',
  transcriptFound: 'Found: {count}',
  transcriptNone: 'No transcript',
  transcriptFollow: 'Back to the current line',
};

export type TranscriptTranslate = Translate<typeof transcriptStrings>;

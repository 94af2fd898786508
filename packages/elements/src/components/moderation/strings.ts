import type { Translate } from '../../controllers/localizer.js';

export const moderationStrings = {
  moderationChecking: 'Checking…',
  moderationPending: 'Waiting for review',
  moderationPendingHint: 'It will show here once it is approved.',
  moderationRejected: 'Blocked by moderation',
  moderationHidden: 'Not available',
  moderationApproved: 'Approved',
  moderationTags: 'Tags',
  moderationOpen: 'Open',
  moderationApprove: 'Approve',
  moderationReject: 'Reject',
  moderationReplaced: 'The file was replaced. Open it again before you decide.',
  moderationNotSaved: 'The decision was not saved.',
};

export type ModerationTranslate = Translate<typeof moderationStrings>;

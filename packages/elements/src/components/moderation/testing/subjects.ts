import { seed } from '../../../testing/cloud.js';
import { reportSubject } from '../../../testing/report-subject.js';
import { moderationStrings } from '../strings.js';

await seed({ publicId: 'unreviewed', color: '#00f', moderation: 'manual' });

export const subjects = {
  'cld-moderation': reportSubject({ publicId: 'unreviewed', review: true }, moderationStrings),
};

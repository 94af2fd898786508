import { seed } from '../../../testing/cloud.js';
import { reportSubject } from '../../../testing/report-subject.js';
import { versionsStrings } from '../strings.js';

for (const color of ['#f00', '#00f']) await seed({ publicId: 'twice', color, backup: true });

export const subjects = {
  'cld-versions': reportSubject({ publicId: 'twice' }, versionsStrings),
};

import { reportSubject } from '../../../testing/report-subject.js';
import { usageStrings } from '../strings.js';

export const subjects = {
  'cld-usage': reportSubject({}, usageStrings),
};

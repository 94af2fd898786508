import { seed } from '../../../testing/cloud.js';
import { reportSubject } from '../../../testing/report-subject.js';
import { insightsStrings } from '../strings.js';

await seed({ views: [{ video_public_id: 'colors', view_ended_at: '2026-01-01T00:00:00Z', view_watch_time: 3 }] });

export const subjects = {
  'cld-video-insights': reportSubject({ publicId: 'colors' }, insightsStrings),
};

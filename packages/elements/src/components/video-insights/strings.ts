import type { Translate } from '../../controllers/localizer.js';
import { reportStrings } from '../../controllers/reports/strings.js';

export const insightsStrings = {
  ...reportStrings,
  insightsViews: 'Views',
  insightsAverage: 'Average watch time',
  insightsRate: 'Watch rate',
  insightsCountry: 'Country',
  insightsOs: 'System',
  insightsBrowser: 'Browser',
  insightsFrom: 'From',
  insightsTo: 'To',
  insightsAll: 'All',
  insightsUnknown: 'Unknown',
  insightsSkipEmpty: 'Leave out views of 0 seconds',
  insightsTimeline: 'Views per day',
  insightsRetention: 'Retention',
  insightsShare: 'Share of the duration',
  insightsDropOff: 'Drop-off',
  insightsWatchTime: 'Watch time',
  insightsSeconds: '{from}–{to} s',
  insightsOverSeconds: 'Over {from} s',
  insightsCountries: 'Countries',
  insightsEarly: 'People leave early: put what matters into the first seconds.',
  insightsHolds: 'People stay past the opening.',
  insightsNone: 'No views yet.',
  insightsNoMatch: 'No view matches these filters.',
  insightsCapped: 'Only the newest {count} rows were read, so older views are left out.',
};

export type InsightsTranslate = Translate<typeof insightsStrings>;

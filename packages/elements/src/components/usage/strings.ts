import type { Translate } from '../../controllers/localizer.js';
import { reportStrings } from '../../controllers/reports/strings.js';

export const usageStrings = {
  ...reportStrings,
  usageTitle: 'Credits used',
  usageOfLimit: 'of {limit}',
  usageAtLeast: 'at least',
  usageForecast: 'At this pace: {total} by {day}.',
  usageRunsOut: 'At this pace the credits run out on {day}.',
  usageOver: 'The limit has been passed.',
  usageLeft: 'Left: {left}.',
  usageNoCredits: 'This plan does not count credits.',
  usageIncomplete: 'The total is incomplete. Days missing: {count}.',
  usageNoAccount: 'The limit and the plan could not be loaded.',
  usageDaily: 'Credits per day, without storage',
  usageTransformations: 'Transformations',
  usageBandwidth: 'Bandwidth',
  usageImpressions: 'Impressions',
  usageSeconds: 'Video seconds',
  usageStorage: 'Peak storage',
  usagePlan: 'Plan',
  usageAssets: 'Assets',
  usageDerived: 'Derived assets',
  usageLargestImage: 'Largest image',
  usageLargestVideo: 'Largest video',
  usageLargestRaw: 'Largest other file',
  usageMegapixels: 'Megapixels per image',
  usageAddOns: 'Add-ons',
  usageNoAddOns: 'None in use',
  usageOverBy: '{count} over',
};

export type UsageTranslate = Translate<typeof usageStrings>;

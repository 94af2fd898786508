import type { Args, Meta, StoryObj } from '@storybook/web-components-vite';
import { addDays, billingCycle, dayOf, summarizeUsage, usagePeriod, type UsageInput } from '@cld-elements/core';
import { sampleUsage } from '../scripts/samples/activity.js';
import { create, storyOf } from './from-manifest.js';

const { current: addOns, ...days } = sampleUsage();
const today = dayOf(Date.now());

/** Storybook has no server, so made-up figures come through `data`. */
function render(args: Args, gaps: UsageInput['replies'] = {}): HTMLElement {
  const period = args['cycle-start'] ? billingCycle(args['cycle-start']) : usagePeriod(args);
  const current = { ...addOns, plan: 'Free', credits: { limit: 25 }, resources: 1840, derived_resources: 9312 };
  const data = summarizeUsage({ ...period, current, replies: { ...days, [today]: null, ...gaps } });
  return Object.assign(create('cld-usage', args), { data });
}

export default { ...storyOf('cld-usage'), title: 'Usage', render: (args) => render(args) } satisfies Meta;

export const Last30Days: StoryObj = {};
export const BillingCycle: StoryObj = { args: { 'cycle-start': 17 } };
export const MissingDay: StoryObj = { render: (args) => render(args, { [addDays(today, -5)]: undefined }) };

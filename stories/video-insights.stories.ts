import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { sampleViews } from '../scripts/samples/activity.js';
import { create, storyOf } from './from-manifest.js';

// Storybook has no server, so made-up views come through `data`.
const data = [...sampleViews('launch', 90, 0.6), ...sampleViews('teaser', 45, 0.2)];
const ids = ['launch', 'teaser', 'unwatched'];

export default {
  ...storyOf('cld-video-insights', { 'public-id': ids, 'compare-id': ids }),
  title: 'Video insights',
  args: { 'public-id': 'launch' },
  render: (args) => Object.assign(create('cld-video-insights', args), { data }),
} satisfies Meta;

export const Basic: StoryObj = {};
export const SideBySide: StoryObj = { args: { 'compare-id': 'teaser' } };
export const NoViews: StoryObj = { args: { 'public-id': 'unwatched' } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-audio'),
  title: 'Audio',
  args: { 'public-id': 'cld-elements/episode', label: 'Three scales', chapters: true },
} satisfies Meta;

export const Basic: StoryObj = {};
export const Missing: StoryObj = { args: { 'public-id': 'no-such-sound', chapters: false } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-spin'),
  title: 'Spin',
  args: {
    items: Array.from({ length: 24 }, (_, at) => `cld-elements/spin/mug-${at + 1}`).join(' '),
    'aspect-ratio': '16:9',
  },
} satisfies Meta;

export const Basic: StoryObj = {};

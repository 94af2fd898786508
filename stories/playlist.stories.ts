import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-playlist'),
  title: 'Playlist',
  args: { items: 'cld-elements/tour cld-elements/green-screen' },
} satisfies Meta;

export const Basic: StoryObj = {};

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-video', { crop: ['fill', 'fit', 'pad'], preload: ['none', 'metadata', 'auto'] }),
  title: 'Video',
  args: { 'public-id': 'cld-elements/tour', label: 'A tour of five landscapes', width: 720, controls: 'true' },
} satisfies Meta;

export const Basic: StoryObj = {};
export const Streaming: StoryObj = { args: { streaming: 'auto' } };
export const WithPreview: StoryObj = { args: { preview: '1 5 9 13' } };
export const NativeControls: StoryObj = { args: { controls: 'native' } };
export const Padded: StoryObj = { args: { width: 400, 'aspect-ratio': '1', crop: 'pad', background: 'blurred' } };
export const Missing: StoryObj = { args: { 'public-id': 'no-such-video' } };

export const OwnControls: StoryObj = {
  render: (args) =>
    create(
      'cld-video',
      args,
      ...['play-button', 'scrubber', 'time-display'].map((name) => create(`cld-${name}`, { slot: 'controls' })),
    ),
};

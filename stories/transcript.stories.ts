import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-transcript'),
  title: 'Transcript',
  args: { for: 'talk' },
} satisfies Meta;

export const Basic: StoryObj = {
  render: (args) =>
    create(
      'div',
      {},
      create('cld-video', {
        id: 'talk',
        'public-id': 'cld-elements/tour',
        captions: 'en de',
        controls: true,
        width: 480,
      }),
      create('cld-transcript', args),
    ),
};

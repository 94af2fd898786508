import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-context'),
  title: 'Context',
  render: (args) =>
    create(
      'cld-context',
      args,
      create('cld-image', { 'public-id': 'cld-elements/forest', alt: 'Wooded hills', width: 640 }),
    ),
} satisfies Meta;

/** What the context leaves unset comes from `configure()`. Set `delivery-base` to see the image follow. */
export const Inheriting: StoryObj = {};

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-lightbox'),
  title: 'Lightbox',
  args: {},
} satisfies Meta;

export const Basic: StoryObj = {
  render: (args) =>
    create(
      'cld-lightbox',
      args,
      ...['lake', 'forest'].map((name) =>
        create('cld-image', { 'public-id': `cld-elements/${name}`, width: 320, alt: name }),
      ),
    ),
};

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

const picture = { 'public-id': 'cld-elements/lake', 'aspect-ratio': '2:1' };

export default {
  ...storyOf('cld-compare'),
  title: 'Compare',
  args: { 'before-label': 'Before', 'after-label': 'After' },
  render: (args) =>
    create(
      'cld-compare',
      args,
      create('cld-image', { ...picture, transformation: 'e_grayscale', alt: 'A lake in grey' }),
      create('cld-image', { ...picture, alt: 'The lake in colour' }),
    ),
} satisfies Meta;

export const Horizontal: StoryObj = {};
export const Vertical: StoryObj = { args: { vertical: true, position: 60 } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, sampleIds, storyOf } from './from-manifest.js';

const onImage = (step: Node): HTMLElement =>
  create('cld-image', { 'public-id': 'cld-elements/dunes', alt: 'Dunes, transformed', width: 640 }, step);

export default {
  ...storyOf('cld-transformation', { overlay: sampleIds }),
  title: 'Transformation',
  render: (args) => onImage(create('cld-transformation', args)),
} satisfies Meta;

export const Effect: StoryObj = { args: { effect: 'sepia' } };
export const Rounded: StoryObj = { args: { radius: 200, border: '30px solid #7c2d23' } };
export const Text: StoryObj = {
  args: {
    text: 'Sand, sun & 50% off',
    'font-size': 220,
    'font-weight': 'bold',
    color: 'white',
    gravity: 'south',
    y: 160,
  },
};

export const NestedLayer: StoryObj = {
  args: { overlay: 'cld-elements/logo', gravity: 'north_west', x: 120, y: 120 },
  render: (args) =>
    onImage(create('cld-transformation', args, create('cld-transformation', { angle: -15, opacity: 80 }))),
};

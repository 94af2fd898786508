import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-image', {
    'public-id': sampleIds,
    crop: ['fill', 'fit', 'pad', 'thumb', 'crop', 'scale'],
    gravity: ['auto', 'face', 'north', 'east', 'south', 'west'],
    format: ['auto', 'avif', 'webp', 'jpg', 'png'],
    placeholder: ['blur', 'pixelate', 'vectorize', 'predominant-color', 'none'],
    accessibility: ['darkmode', 'brightmode', 'monochrome', 'colorblind'],
    loading: ['lazy', 'eager'],
  }),
  title: 'Image',
  args: { 'public-id': 'cld-elements/balloons', alt: 'Hot-air balloons over a valley', width: 640 },
} satisfies Meta;

export const Basic: StoryObj = {};
export const Cropped: StoryObj = { args: { width: 360, 'aspect-ratio': '4:5', gravity: 'auto' } };
export const WithPlaceholder: StoryObj = { args: { 'aspect-ratio': '16:9', placeholder: 'blur' } };
export const Monochrome: StoryObj = { args: { accessibility: 'monochrome' } };
export const Vectorized: StoryObj = { args: { vectorize: 'colors: 8; detail: 500' } };
export const Missing: StoryObj = { args: { 'public-id': 'no-such-picture' } };
export const WithFallback: StoryObj = { args: { 'public-id': 'no-such-picture', fallback: 'cld-elements/dunes' } };

export const CroppedForPhones: StoryObj = {
  args: { 'aspect-ratio': '2:1' },
  render: (args) =>
    create(
      'cld-image',
      args,
      create('cld-transformation', { media: '(max-width: 600px)', 'aspect-ratio': 1, crop: 'fill', gravity: 'east' }),
    ),
};

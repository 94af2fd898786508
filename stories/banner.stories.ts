import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-banner', {
    'public-id': sampleIds,
    zoompan: ['ztc', 'ztl', 'ztr', 'ofc', 'ofl', 'ofr', 'plr', 'prl'],
    'motion-format': ['video', 'gif', 'webp'],
  }),
  title: 'Banner',
  args: { 'public-id': 'cld-elements/forest', alt: 'Wooded hills' },
  render: (args) =>
    create('cld-banner', args, Object.assign(document.createElement('h2'), { textContent: 'Into the hills' })),
} satisfies Meta;

export const Cropped: StoryObj = {};
export const GenerativeFill: StoryObj = { args: { 'generative-fill': true, prompt: 'more hills' } };
export const Zoompan: StoryObj = { args: { zoompan: 'ztc', duration: 6 } };

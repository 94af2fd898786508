import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-chroma-key', { 'background-id': sampleIds }),
  title: 'Chroma key',
  args: { 'public-id': 'cld-elements/green-screen', loop: true },
} satisfies Meta;

export const Transparent: StoryObj = {};
export const OverAPicture: StoryObj = { args: { 'background-id': 'cld-elements/dunes' } };
export const FromTheCamera: StoryObj = { args: { camera: true, background: 'navy' } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-file-link', { 'public-id': sampleIds, 'resource-type': ['raw', 'image', 'video'] }),
  title: 'File link',
  args: { 'public-id': 'cld-elements/lake' },
} satisfies Meta;

export const Basic: StoryObj = {};
export const Renamed: StoryObj = { args: { filename: 'Lac à l’aube (final).jpg' } };
export const NotFound: StoryObj = { args: { 'public-id': 'deleted.zip' } };

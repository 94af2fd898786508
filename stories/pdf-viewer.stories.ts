import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-pdf-viewer', { layout: ['scroll', 'single'], fit: ['width', 'page'] }),
  title: 'PDF viewer',
  args: { 'public-id': 'cld-elements/guide', label: 'A field guide' },
} satisfies Meta;

export const Scrolling: StoryObj = { args: { thumbnails: true } };
export const OnePage: StoryObj = { args: { layout: 'single', fit: 'page', page: 3 } };
export const Watermarked: StoryObj = { args: { watermark: 'Draft' } };
export const Missing: StoryObj = { args: { 'public-id': 'no-such-document' } };

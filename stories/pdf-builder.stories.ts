import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-pdf-builder', { 'page-size': ['a4', 'letter', 'image'], fit: ['contain', 'cover'] }),
  title: 'PDF builder',
} satisfies Meta;

export const Empty: StoryObj = {};
export const WithPictures: StoryObj = { args: { items: 'cld-elements/lake cld-elements/peaks cld-elements/mug' } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-uploader', { 'value-format': ['id', 'json'], 'resource-type': ['auto', 'image', 'video', 'raw'] }),
  title: 'Uploader',
} satisfies Meta;

export const OneFile: StoryObj = {};
export const ManyFiles: StoryObj = { args: { multiple: true } };
export const WithLimits: StoryObj = {
  args: { multiple: true, accept: 'image/*', 'max-files': 3, 'max-size': 5e6, 'min-width': 400 },
};
export const Avatar: StoryObj = { args: { layout: 'button', crop: '1:1', accept: 'image/*' } };
export const Tiles: StoryObj = {
  args: { layout: 'tiles', multiple: true, value: '["cld-elements/mug", "cld-elements/vase"]' },
};
export const Manual: StoryObj = { args: { multiple: true, manual: true } };
export const WithStartingValue: StoryObj = {
  args: { multiple: true, value: '["cld-elements/mug", "cld-elements/vase"]' },
};
export const Disabled: StoryObj = { args: { disabled: true, value: 'cld-elements/lamp' } };

import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-gallery', { layout: ['viewer', 'grid'] }),
  title: 'Gallery',
  args: { items: sampleIds.join(' '), label: 'Samples' },
} satisfies Meta;

export const Viewer: StoryObj = {};
export const Slideshow: StoryObj = { args: { slideshow: 3, loop: true } };
export const Grid: StoryObj = { args: { layout: 'grid' } };
export const FromATag: StoryObj = { args: { items: '', tag: 'cld-elements-products', layout: 'grid' } };
export const WithABrokenItem: StoryObj = { args: { items: 'no-such-picture cld-elements/lake' } };
export const Empty: StoryObj = { args: { items: '[]' } };

export const TenThousand: StoryObj = {
  args: { items: '', layout: 'grid' },
  render: (args) =>
    Object.assign(create('cld-gallery', args), {
      items: Array.from({ length: 10_000 }, (_, index) => sampleIds[index % 9]),
    }),
};

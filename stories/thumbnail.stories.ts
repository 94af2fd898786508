import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-thumbnail', {
    'public-id': [...sampleIds, 'cld-elements/tour'],
    position: ['top', 'center', 'bottom'],
  }),
  title: 'Thumbnail',
  args: { 'public-id': 'cld-elements/dunes', headline: 'Three days, 100% sand' },
} satisfies Meta;

export const Basic: StoryObj = {};
export const Styled: StoryObj = {
  args: { position: 'top', color: '#2b1206', 'band-color': '#fff3d6cc', 'font-size': 64 },
};
export const FromAVideo: StoryObj = { args: { 'public-id': 'cld-elements/tour', time: 10 } };

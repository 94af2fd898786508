import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-novel-scene', { 'background-id': sampleIds }),
  title: 'Novel scene',
  args: { 'background-id': 'cld-elements/lake', 'character-id': 'cld-elements/novel/mira' },
} satisfies Meta;

export const OneScene: StoryObj = {
  args: {
    'window-frame-id': 'cld-elements/novel/frame',
    'next-arrow-id': 'cld-elements/novel/arrow',
    speaker: 'Mira',
    dialogue: 'The last ferry leaves at sunset.',
  },
};

const lines = [
  { speaker: 'Mira', text: 'Text is typed by grapheme 👩🏽‍🚀' },
  { speaker: 'ミラ', text: '最後の船は日没に出ます。', background: 'cld-elements/aurora' },
  { speaker: 'ميرا', text: 'تغادر العبّارة الأخيرة عند الغروب.', transformation: 'e_sepia' },
];

export const Lines: StoryObj = { render: (args) => Object.assign(create('cld-novel-scene', args), { lines }) };

const ink =
  'Row or walk? # speaker: Mira\n* [Row] We rowed.\n* [Walk] We walked. # background: cld-elements/forest\n- -> END';

export const WithAChoice: StoryObj = { render: (args) => Object.assign(create('cld-novel-scene', args), { ink }) };

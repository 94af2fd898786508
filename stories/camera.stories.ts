import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { sampleIds, storyOf } from './from-manifest.js';

export default {
  ...storyOf('cld-camera', {
    effect: [
      'grayscale',
      'sepia',
      'invert',
      'vivid',
      'warm',
      'cool',
      'background-grayscale',
      'background-blur',
      'background-image',
    ],
    'background-id': sampleIds,
    mode: ['photo', 'video'],
  }),
  title: 'Camera',
  args: { 'model-base': 'mediapipe' },
} satisfies Meta;

export const Booth: StoryObj = { args: { countdown: 3, effect: 'sepia', mode: 'photo' } };
export const BlurredRecorder: StoryObj = {
  args: { effect: 'background-blur', mode: 'video', audio: true, 'max-duration': 30 },
};

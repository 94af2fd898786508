import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { create, storyOf } from './from-manifest.js';

export default { ...storyOf('cld-moderation'), title: 'Moderation' } satisfies Meta;

/** Storybook has no server, so the status comes through `data`. */
const withStatus = (status: string): StoryObj => ({
  render(args) {
    const image = create('cld-image', { 'public-id': 'cld-elements/lake', width: 540, height: 360, alt: 'A lake' });
    return Object.assign(create('cld-moderation', args, image), { data: { status, tags: ['lake', 'sunrise'] } });
  },
});

export const Approved = withStatus('approved');
export const Pending = withStatus('pending');
export const Rejected = withStatus('rejected');
export const Missing = withStatus('missing');

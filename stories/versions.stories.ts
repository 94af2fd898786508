import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { imageUrl } from '@cld-elements/core';
import { page } from '@cld-elements/elements/page';
import { create, storyOf } from './from-manifest.js';

export default { ...storyOf('cld-versions'), title: 'Versions' } satisfies Meta;

/** Storybook has no server, so each version is a transformation of one picture, given through `data`. */
const withHistory = (looks: string[], { backups }: { backups: boolean }): StoryObj => ({
  render(args) {
    const versions = looks.map((transformation, index) => ({
      version: 1_780_000_000 + index * 900_000,
      bytes: 180_000 + index * 31_000,
      secure_url: imageUrl({ ...page.settings, publicId: 'cld-elements/balloons', transformation, width: 900 }),
    }));
    return Object.assign(create('cld-versions', args), { data: { versions, backups } });
  },
});

export const FromACms = withHistory(['e_grayscale', 'e_sepia', ''], { backups: true });
export const BackupsOff = withHistory([''], { backups: false });

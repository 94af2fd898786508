// Written by `npm run manifest`.

/** The `@role` of each tag that has one. */
export const rolesByTag: Record<string, string | undefined> = {
  'cld-context': 'providesSettings',
  'cld-image': 'showsImage',
  'cld-moderation': 'holdsMedia',
  'cld-playlist': 'providesSettings',
  'cld-spin': 'spins',
  'cld-transformation': 'step',
  'cld-video': 'playsVideo',
};

/** The effects that an image and a video take as attributes of their own. */
export const effectNames = ['effect', 'angle', 'radius', 'border', 'opacity'] as const;

/** The crop modes that fit a picture within a box, and so leave its shape as it is. */
export const fittingCrops: ReadonlySet<string> = new Set(['fit', 'limit']);

/** The crop modes that keep the whole picture, and so have no use for `g_auto`. */
export const keepsAll: ReadonlySet<string> = new Set(['scale', 'fit', 'mfit', 'limit', 'pad', 'lpad', 'mpad']);

/** The crop modes that fit a picture within a box, and so leave its shape as it is. */
export const fittingCrops: ReadonlySet<string> = new Set(['fit', 'limit']);

/** The nearest value from `least` to `most`. Where the two cross, as for an empty list, `least` wins. */
export const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

import type { Asset } from './asset.js';

/** Whether no step can be added to an asset: its URL is fixed, or it has a signature that cannot be made again. */
export const isSealed = ({ fixedUrl, signature, sign }: Asset): boolean => Boolean(fixedUrl || (signature && !sign));

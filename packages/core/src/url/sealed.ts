import type { Asset } from './asset.js';

/** Whether no step can be added to an asset: its URL is fixed, it is raw, or its signature cannot be made again. */
export const isSealed = ({ fixedUrl, resourceType, signature, sign }: Asset): boolean =>
  Boolean(fixedUrl || resourceType === 'raw' || (signature && !sign));

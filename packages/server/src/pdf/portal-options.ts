import type { Viewer } from '../authorization.js';

export interface PortalOptions {
  /** TrueType or OpenType fonts for the stamp, tried in order before DejaVu Sans Bold. */
  fonts?: readonly Uint8Array[];
  /** The font in which Cloudinary draws the watermark on page images: Arial by default. */
  pageFont?: string;
  /** The largest PDF to stamp, which is done in memory: 100 MB by default. */
  maxBytes?: number;
  /** How much all downloads under way may hold together: 100 MB by default. A larger file goes alone. */
  maxBytesInHand?: number;
}

/** A stamped PDF that is about to go out. */
export interface Download {
  publicId: string;
  viewer: Viewer;
  request: Request;
  /** Undefined for the whole document. */
  pages?: number[];
}

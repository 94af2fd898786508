import type { PixelCaps } from '../image/pixel-caps.js';
import type { Asset, AssetName } from '../store/asset.js';
import type { LayerSource, Step } from '../transformation/steps.js';

export type LayerAsset = Extract<LayerSource, { kind: 'fetch' }> | ({ kind: 'asset' } & AssetName);

/** The order for one derived file. */
export interface RenderJob extends PixelCaps {
  asset: Asset;
  steps: Step[];
  /** The format that the URL's extension asks for. */
  format?: string;
  /** The formats beyond the universal ones that the client takes, for `f_auto`. */
  accepted: string[];
  /** A path for a temporary folder, which the renderer makes and removes if it needs one. */
  scratchPath: string;
  /** Aborted when the emulator closes. */
  closing: AbortSignal;
  originalPath(asset: Asset): string;
  /** Finds a layer's asset, or refuses it. */
  findLayer(source: LayerAsset): Promise<Asset>;
}

export interface Rendition {
  body: Buffer;
  /** The files that the body refers to, by name: the playlists and segments of a stream. */
  parts?: Map<string, Buffer>;
  format: string;
  width?: number;
  height?: number;
  /** The size of the page or frame that went in, for `fl_getinfo`. */
  input?: { width: number; height: number };
  /** Whether a stand-in took the place of something that only Cloudinary has. */
  approximated: boolean;
  /** The regions that automatic gravity chose, for `fl_getinfo`. */
  regions?: { x: number; y: number; width: number; height: number }[];
}

export interface Renderer {
  render(job: RenderJob): Promise<Rendition>;
  /** Whether it encodes many frames, which can take longer than a request should wait. */
  isLong: boolean;
}

import type { FramingOptions } from '../image/framing.js';
import { exactSize } from '../image/image-url.js';
import { toPlain } from '../plain-options.js';
import { resolveAsset, type AssetOptions } from '../url/asset.js';
import { withOutput, type OutputOptions } from '../url/format-quality.js';
import { splitSyntax } from '../url/syntax.js';
import { buildVideoUrl } from './video-refusals.js';

export interface VideoOptions extends AssetOptions, FramingOptions, OutputOptions {}

/** The URL of a video, with `f_auto:video` and `q_auto` unless told otherwise. */
export function videoUrl(options: VideoOptions): string {
  const asset = resolveAsset(toPlain({ resourceType: 'video', ...options }));
  if (asset.signature && !asset.sign) return buildVideoUrl(asset, asset.components);
  const chain = splitSyntax([asset.components, exactSize(options)]);
  // A streaming profile chooses formats and qualities itself. Plain f_auto could answer with an image.
  const streams = /\bsp_/.test(chain.join());
  return buildVideoUrl(asset, streams ? chain : withOutput(chain, options, 'auto:video'));
}

import type { EffectOptions } from '../image/effects.js';
import { fittingCrops } from '../image/fitting-crops.js';
import { cropOf, shapeOf, type FramingOptions } from '../image/framing.js';
import { planImage, type ImagePlan } from '../image/image-plan.js';
import { hasPaidEffect, paidWidths } from '../image/paid-effects.js';
import { sizeAfter } from '../image/size-after.js';
import { ladder, type Widths } from '../image/widths.js';
import { readOffset } from '../spelling/offset.js';
import { resolveAsset, type Asset, type AssetOptions, type Plain } from '../url/asset.js';
import { withOutput, type OutputOptions } from '../url/format-quality.js';
import { isSealed } from '../url/sealed.js';
import { componentOf, splitSyntax, type Syntax } from '../url/syntax.js';
import { withoutParameters } from '../url/without-parameters.js';
import { buildVideoUrl } from './video-refusals.js';

/** One encoding to offer. */
export interface SourceType {
  /** A container, such as `webm` or `mp4`. */
  type: string;
  /** Such as `vp9`, `h264`, `h265` or `av1`. */
  codec?: string;
  /** Steps for this encoding alone, in URL syntax. */
  transformation?: string;
}

export interface VideoOptions extends AssetOptions, FramingOptions, OutputOptions, EffectOptions {
  /** Adaptive HLS: `true` for `sp_auto`, or a profile such as `hd` or `auto:maxres_720p`. */
  streaming?: string | boolean | null;
}

export interface PlayerOptions extends VideoOptions {
  /** Encodings in order of preference: objects, or text such as `webm:vp9 mp4:h264`. */
  sourceTypes?: string | readonly SourceType[] | null;
  widths?: Widths | null;
}

export interface VideoSource {
  url: string;
  /** For `canPlayType`. Empty when Cloudinary chooses. */
  mediaType: string;
  streams: boolean;
  /** It may not have begun, and is joined at its end. */
  isLive?: boolean;
}

export interface VideoPlan {
  /** What it was planned from. */
  options: Plain<PlayerOptions>;
  asset: Asset;
  /** It is signed, so nothing can be made from it. */
  sealed: boolean;
  /** The steps that shape the picture, with no size, format or streaming profile. */
  steps: string[];
  widths: number[];
  /** The URL of something that is made from the video, with exactly these components. */
  derivedUrl(components: readonly string[], extension: string | undefined): string;
  /** What to try, in order. */
  sources(width?: number): VideoSource[];
  /** A frame, at seconds, a share such as `25%`, or `auto`. */
  frame(time?: string | number | null): ImagePlan;
}

/** Each width is a whole transcoding, so there are fewer than for images. */
export const defaultVideoWidths: readonly number[] = [480, 640, 960, 1280, 1920];

const codecs: Record<string, string> = {
  h264: 'avc1.42E01E',
  h265: 'hvc1.1.6.L93.B0',
  av1: 'av01.0.05M.08',
  vp9: 'vp09.00.10.08',
};

/** The step that brings a video to the shape that is asked for, if any is. `crop` cuts out pixels, as for an image. */
function cropStep(options: FramingOptions): string | undefined {
  const [aspectRatio] = shapeOf(options);
  if (!aspectRatio || fittingCrops.has(`${options.crop}`)) return undefined;
  const { crop, width, height } = options;
  const size = crop === 'crop' && width && height ? { w: width, h: height } : { ar: aspectRatio };
  return componentOf({ ...cropOf(options), ...size });
}

/** Whether the options say which part of the picture is kept. */
export const choosesCut = ({ crop, gravity }: FramingOptions): boolean => crop === 'crop' || Boolean(gravity);

/** The streaming profile that the option asks for, or else the one that the steps name. */
export function profileOf(streaming: VideoOptions['streaming'], components: string[]): string | undefined {
  const asked = `${streaming ?? false}`;
  if (asked === '' || asked === 'true') return 'auto';
  if (asked === 'false') return /\bsp_([^,/]+)/.exec(components.join())?.[1];
  return asked;
}

function readSourceTypes(given: PlayerOptions['sourceTypes']): readonly Partial<SourceType>[] {
  if (typeof given !== 'string') return given ?? [];
  const words = given.toLowerCase().match(/[^\s,[\]"]+/g) ?? [];
  return words.map((word) => {
    const [type, codec] = word.split(':');
    return { type, codec };
  });
}

function mediaTypeOf({ type, codec }: Partial<SourceType>): string {
  if (!type) return '';
  return codec ? `video/${type}; codecs="${codecs[codec] ?? codec}"` : `video/${type}`;
}

export function planVideo(given: Plain<PlayerOptions>): VideoPlan {
  const options = { ...given, resourceType: 'video' as const };
  const asset = resolveAsset(options);
  const { components, extension } = asset;
  const sealed = isSealed(asset);
  const isStream = extension === 'm3u8' || extension === 'mpd';
  const ownSteps = withoutParameters(components, ['sp']);
  const steps = splitSyntax([ownSteps, cropStep(options), options.tint]);
  const profile = profileOf(options.streaming, components);
  const types = readSourceTypes(options.sourceTypes);
  const ownWidth = sizeAfter(steps).pixels || Infinity;
  const offered = ladder(options.widths || options.videoWidths || defaultVideoWidths);

  function derivedUrl(chain: readonly string[], ending: string | undefined): string {
    return buildVideoUrl({ ...asset, extension: ending }, chain);
  }

  function file({ type, codec, transformation }: Partial<SourceType>, sizing: Syntax): VideoSource {
    const chain = splitSyntax([steps, transformation, sizing, codec && `vc_${codec}`]);
    // Plain f_auto could answer with an image.
    const output = withOutput(chain, { ...options, format: type ?? options.format }, 'auto:video');
    return {
      url: derivedUrl(output, type ?? (isStream ? 'mp4' : extension)),
      mediaType: mediaTypeOf({ type, codec }),
      streams: false,
    };
  }

  /** A streaming profile chooses sizes and formats itself, and `sp_auto` the quality too. */
  function stream(name: string): VideoSource {
    const isAutomatic = name.startsWith('auto');
    // It is refused after a resize. CSS gives the player its shape, but cannot stand in for a chosen cut.
    const shaping = isAutomatic && !choosesCut(options) ? splitSyntax([ownSteps, options.tint]) : steps;
    const chain = splitSyntax([withoutParameters(shaping, isAutomatic ? ['f', 'q'] : ['f']), `sp_${name}`]);
    return { url: derivedUrl(chain, 'm3u8'), mediaType: '', streams: true };
  }

  return {
    options,
    asset,
    sealed,
    steps,
    widths: ladder(!options.widths && hasPaidEffect(steps) ? paidWidths(offered) : offered, ownWidth),
    derivedUrl,
    sources(width) {
      if (sealed) {
        const url = buildVideoUrl(asset, components);
        return [{ url, mediaType: '', streams: /\.m3u8(\?|$)/.test(url) }];
      }
      const sizing = width && width < ownWidth ? `c_limit,w_${width}` : undefined;
      const files = types.length ? types.map((type) => file(type, sizing)) : [file({}, sizing)];
      return profile && asset.type !== 'fetch' ? [stream(profile), ...files] : files;
    },
    frame(time) {
      const offset = readOffset(time ?? '50p');
      return planImage({
        ...asset,
        src: null,
        asset: null,
        quality: null,
        widths: null,
        extension: undefined,
        // A fetched URL has no extension of ours to ask for an image with.
        format: asset.type === 'fetch' ? 'jpg' : null,
        transformation: [withoutParameters(ownSteps, ['f', 'q', 'vc', 'ac', 'br']), `so_${offset}`],
      });
    },
  };
}

import type { SourceType, Widths } from '@cld-elements/core';
import { AssetElement } from '../../base/asset-element.js';
import { declareProperties, flag, number, text, type Declaration } from '../../base/properties.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { Placeholder } from '../../mixins/placeholder.js';

/** What decides the URLs. */
export const sourceProperties = {
  ...{ width: number, height: number, aspectRatio: text, crop: text, gravity: text, background: text },
  ...{ format: text, quality: text, widths: text, sourceTypes: text, streaming: text },
};

export const customDataNames = ['customData1', 'customData2', 'customData3', 'customData4', 'customData5'] as const;

const oneWord = (attribute: string, declaration = flag): Declaration => ({ ...declaration, attribute });

/** The attributes of `<cld-video>`, apart from what the player does with them. */
export class VideoAttributes extends Placeholder(LazyLoad(AssetElement)) {
  static {
    declareProperties(this, {
      ...sourceProperties,
      ...Object.fromEntries(customDataNames.map((name) => [name, text])),
      ...{ label: text, poster: text, posterTime: text, priority: flag, analytics: flag, previewDuration: number },
      ...{ autoplay: flag, autoplayInView: flag, loop: flag, preload: text },
      preview: { coerce: (value) => (flag.coerce?.(value) ? value : undefined) },
      controls: { coerce: (value) => (value === 'native' ? value : flag.coerce?.(value)) },
      crossOrigin: oneWord('crossorigin', text),
      playsInline: oneWord('playsinline', { coerce: (value) => value == null || flag.coerce?.(value) }),
      disablePictureInPicture: oneWord('disablepictureinpicture'),
    });
  }

  /** The video's title, for screen readers and the lock screen. */
  declare label?: string | null;
  /** The width in CSS pixels, at most that of the container. Without it, the player fills its container's width. */
  declare width?: number | null;
  /** The height in CSS pixels. With `width`, it gives the shape to crop to. */
  declare height?: number | null;
  /** The shape to crop to and to hold while loading: `1.5`, `16:9` or `16/9`. */
  declare aspectRatio?: string | number | null;
  /** How the video is brought to that shape: `fill` by default, `fit` or `pad`. */
  declare crop?: string | null;
  /** What a crop keeps: `auto`, or a compass point. */
  declare gravity?: string | null;
  /** What fills the bars of a padding crop: a colour, or `blurred`. */
  declare background?: string | null;
  /** `auto` by default; a container such as `mp4`; or `none` to keep the original's. */
  declare format?: string | null;
  /** `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  declare quality?: string | number | null;
  /** The widths to choose from: `480 640 960 1280 1920` by default. */
  declare widths?: Widths | null;
  /** Encodings in order of preference, such as `webm:vp9 mp4:h264`. The property also takes objects. */
  declare sourceTypes?: string | readonly SourceType[] | null;
  /** Adaptive HLS, with `sp_auto` or the profile named here. */
  declare streaming?: string | boolean | null;
  /** An image's public ID, a URL, or `none`. By default, a frame of the video. */
  declare poster?: string | null;
  /** Which frame: seconds, a share such as `25%`, or `auto`. By default the middle one. */
  declare posterTime?: string | number | null;
  /** Loads the poster at once and ahead of other images. */
  declare priority?: boolean;
  /** Shows the controls; `native` shows the browser's. */
  declare controls?: boolean | 'native';
  /** Plays once it nears the viewport, unless the user prefers reduced motion. Browsers allow that only when muted. */
  declare autoplay?: boolean;
  /** Like `autoplay`, but only while half of it is in view. */
  declare autoplayInView?: boolean;
  /** Starts again at the end. */
  declare loop?: boolean;
  /** `none` by default. `metadata` and `auto` fetch video once it nears the viewport. */
  declare preload?: '' | 'none' | 'metadata' | 'auto' | null;
  /** On by default. `"false"` lets an iPhone play in full screen. */
  declare playsInline?: boolean;
  /** As on `<video>`. It is `anonymous` by default when there are tracks. */
  declare crossOrigin?: string | null;
  /** As on `<video>`. */
  declare disablePictureInPicture?: boolean;
  /** On hover or focus, loops excerpts: four spread evenly, those at the times given (`0 12 24 36`), or `auto`. */
  declare preview?: string | boolean | null;
  /** The seconds in each excerpt: 2 by default. */
  declare previewDuration?: number | null;
  /** Reports each playback to Cloudinary's video analytics, which stores a visitor ID in the browser. */
  declare analytics?: boolean;
  /** Reported with each view, as for an A/B test. */
  declare customData1?: string | null;
  /** Likewise. */
  declare customData2?: string | null;
  /** Likewise. */
  declare customData3?: string | null;
  /** Likewise. */
  declare customData4?: string | null;
  /** Likewise. */
  declare customData5?: string | null;
}

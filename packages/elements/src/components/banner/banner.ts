import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import {
  bannerStep,
  bannerUrl,
  changeable,
  hasPaidEffect,
  ladder,
  paidWidths,
  shapeOf,
  toCldError,
  widthFor,
  type AssetOptions,
  type BannerOptions,
  type CldError,
  type Plain,
  type Widths,
  type ZoompanMode,
} from '@cld-elements/core';
import { amount, checkedSeconds } from '../../base/amounts.js';
import { AssetElement } from '../../base/asset-element.js';
import { flag, flagOnByDefault, keyword, loadingKind, measure, unlessAuto, wordOrUrl } from '../../base/converters.js';
import { icon, pause, play } from '../../base/icon.js';
import { pick, property } from '../../base/property.js';
import { removeShell } from '../../base/remove-shell.js';
import { themeStyles } from '../../base/theme.styles.js';
import { hasRole } from '../../base/tree.js';
import { AssetSource } from '../../controllers/asset-source.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { translator, type Translate } from '../../controllers/localizer.js';
import { shareSettings } from '../../controllers/settings.js';
import { signedUrlNow } from '../../controllers/signed-url.js';
import { InnerPicture } from '../image/inner-picture.js';
import { stepReader } from '../transformation/step-reader.js';
import { bannerStyles } from './banner.styles.js';
import { Motion } from './motion.js';
import { bannerStrings } from './strings.js';

const seedNumber = amount({ takes: 'a whole number' });
const zoomFactor = measure({ x: 1, '%': 0.01 });
const frameRate = measure({ fps: 1 });

export const recipeNames = [
  'aspectRatio',
  'gravity',
  'generativeFill',
  'prompt',
  'seed',
  'zoompan',
  'zoom',
  'duration',
  'fps',
  'motionFormat',
  'loop',
] as const;

/** Each width of a generative fill or a motion is costly to render. */
const fewWidths = '640 1280 1920';
/** A GIF or a WebP is many times the size of a video. */
const animationWidth = 640;

function flagOrMode(value: unknown): unknown {
  let isMode = false;
  const isOn = flag(value, () => {
    isMode = true;
  });
  return isMode ? keyword(value) : isOn || undefined;
}

function isContent(node: Node): boolean {
  if (node instanceof Element) return !hasRole(node, 'step') && !node.slot;
  return node instanceof Text && node.data.trim() !== '';
}

/** An asset with a banner's own step. */
export function stillOf(banner: CldBanner, asset: Plain<AssetOptions>, step: string): Plain<AssetOptions> {
  if (banner.generativeFill) changeable(asset);
  return { ...asset, transformation: [asset.transformation, step].flat(9).filter(Boolean).join('/') };
}

/**
 * One picture as a banner of any shape: cropped, or extended by generative fill, and optionally in slow motion.
 *
 * @tag cld-banner
 * @slot - A headline, and `<cld-transformation>` steps.
 * @fires {CldLoadEvent} cld-load - The still has loaded.
 * @fires {CldErrorEvent} cld-error - The still or the motion cannot be shown.
 * @csspart image - The still, a `<cld-image>`.
 * @csspart motion - The video or the animation over it.
 * @csspart headline - What holds the headline.
 * @csspart button - The button that pauses.
 * @csspart status - The notice of a failure.
 * @cssstate loading - The still has been requested.
 * @cssstate processing - Cloudinary is still rendering it.
 * @cssstate ready - The still shows.
 * @cssstate failed - The still or the motion cannot be shown.
 */
export class CldBanner extends AssetElement {
  static override styles = [themeStyles, bannerStyles];

  /** What the picture shows, for those who cannot see it. */
  @property() alt?: string | null;
  /** `lazy`, the default, or `eager`. */
  @property({ converter: loadingKind }) loading?: 'lazy' | 'eager' | null;
  /** The banner's shape: `3:1` by default. */
  @property({ attribute: 'aspect-ratio', converter: unlessAuto }) aspectRatio?: string | number | null;
  /** What a crop keeps, or where the original sits in a fill. `auto` applies only to a plain crop. */
  @property({ converter: keyword }) gravity?: string | null;
  /** Extends the picture to the shape, in place of cropping it. */
  @property({ attribute: 'generative-fill', converter: flag }) generativeFill?: boolean;
  /** What to paint there. */
  @property() prompt?: string | null;
  /** Another number gives another painting. 1 by default. */
  @property({ converter: seedNumber }) seed?: number | null;
  /** Moves across the picture, optionally in a mode: `ztc`, `ztl`, `ztr`, `ofc`, `ofl`, `ofr`, `plr` or `prl`. */
  @property({ converter: flagOrMode }) zoompan?: ZoompanMode | boolean | null;
  /** How far it zooms, from 1.1 to 8. */
  @property({ converter: zoomFactor }) zoom?: number | null;
  /** How many seconds it takes, from 1 to 30. */
  @property({ converter: checkedSeconds }) duration?: number | null;
  /** Frames per second, from 5 to 60. */
  @property({ converter: frameRate }) fps?: number | null;
  /** `video` by default; `gif` or `webp`, which are far heavier and at most 640 pixels wide. */
  @property({ attribute: 'motion-format', converter: keyword }) motionFormat?: 'video' | 'gif' | 'webp' | null;
  /** On by default. `"false"` plays the motion once. */
  @property({ converter: flagOnByDefault }) loop?: boolean;
  /** The widths to choose from. With generative fill or motion, `640 1280 1920` by default. */
  @property() widths?: Widths | null;
  /** The quality where nothing else names one: `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** Loads the still at once and ahead of other images. */
  @property({ converter: flag }) priority?: boolean;
  /** As on `<cld-image>`. With generative fill, one that needs a request costs a generation too. */
  @property({ converter: wordOrUrl }) placeholder?: string | null;

  /**
   * The picture inside takes `server` and `headers` from this element.
   * @internal
   */
  readonly providesSettings = true;

  readonly #source = new AssetSource(this, stepReader);
  readonly #picture = new InnerPicture(this);
  readonly #motion = new Motion(this);
  /** The asset with the banner's own step. */
  #still?: Plain<AssetOptions>;
  /** What is wrong with the banner's attributes or its motion. The picture shows its own failures. */
  #problem?: { error: CldError; affects: 'still' | 'motion' };

  protected override willUpdate(): void {
    this.#still = undefined;
    this.#problem = undefined;
    let affects: 'still' | 'motion' = 'still';
    try {
      const options = this.#prepareStill();
      affects = 'motion';
      this.#motion.update(this.#motionUrl(options), { isVideo: this.#isVideo, canShow: this.#picture.isReady });
      if (this.#motion.error) throw this.#motion.error;
    } catch (error) {
      this.#problem = { error: toCldError(error), affects };
      this.#motion.end();
    }
    this.#picture.follow(this.#problem?.error);
  }

  protected override render(): TemplateResult {
    const t = translator(this, bannerStrings);
    const { alt, loading, priority, placeholder, widths } = this;
    const notice = this.#problem?.affects === 'motion' ? t('bannerStill') : t('bannerFailed');
    return html`${this.#picture.render(this.#still, { alt, loading, priority, placeholder, widths })}
      ${this.#motion.element}
      <div part="headline" class=${[...this.childNodes].some(isContent) ? 'filled' : ''}>
        <slot @slotchange=${() => this.requestUpdate()}></slot>
      </div>
      <span part="status" role="status">${this.#problem ? notice : nothing}</span>
      <div class="tools">${this.zoompan && this.state === 'ready' ? this.#renderButton(t) : nothing}</div>`;
  }

  #renderButton(t: Translate<typeof bannerStrings>): TemplateResult {
    const { isMoving } = this.#motion;
    const label = t(isMoving ? 'bannerPause' : 'bannerPlay');
    return html`<button
      part="button"
      class="icon-button"
      aria-label=${label}
      title=${label}
      @click=${() => this.#motion.toggle()}
    >
      ${icon(isMoving ? pause : play)}
    </button>`;
  }

  protected override updated(changed: PropertyValues): void {
    shareSettings(this, changed);
    // The picture has loaded by itself, since the shell had another.
    if (this.#picture.isReady) removeShell(this.renderRoot);
  }

  get #isVideo(): boolean {
    return !this.motionFormat || this.motionFormat === 'video';
  }

  /** Returns the asset with the recipe's options. */
  #prepareStill(): BannerOptions | undefined {
    const [, ratio] = shapeOf({ aspectRatio: this.aspectRatio || '3:1' });
    setHostStyle(this, `aspect-ratio:${ratio}`);
    const asset = this.#source.read({});
    const recipe = pick(this, recipeNames);
    const step = bannerStep(recipe);
    if (!asset) return undefined;
    this.#still = stillOf(this, asset, step);
    return { ...asset, ...recipe };
  }

  /** It is built before it is needed, so that a value out of range is reported under reduced motion too. */
  #motionUrl(options: BannerOptions | undefined): string {
    if (!options?.zoompan) return '';
    const needed = this.clientWidth * Math.min(1.5, devicePixelRatio);
    const offered = ladder(this.widths || options.videoWidths || fewWidths);
    const isRationed = !this.widths && hasPaidEffect([options.src, this.#still?.transformation]);
    const widths = isRationed ? paidWidths(ladder(options.imageWidths)) : offered;
    const width = this.#isVideo ? widthFor(needed, widths) : animationWidth;
    return signedUrlNow(this, bannerUrl({ ...options, width }));
  }
}

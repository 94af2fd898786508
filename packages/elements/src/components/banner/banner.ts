import type { PropertyValues } from '@lit/reactive-element';
import { html, nothing, render } from 'lit/html.js';
import {
  bannerStep,
  bannerUrl,
  changeable,
  ladder,
  shapeOf,
  toCldError,
  widthFor,
  type BannerOptions,
  type CldError,
  type Widths,
  type ZoompanMode,
} from '@cld-elements/core';
import { icon, pause, play } from '../../base/icon.js';
import { PictureElement } from '../image/picture-element.js';
import { declareProperties, flag, number, text, valuesOf } from '../../base/properties.js';
import { themeStyles } from '../../base/theme.styles.js';
import { setHostStyle } from '../../controllers/host-style.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { bannerStyles } from './banner.styles.js';
import { Motion } from './motion.js';
import { bannerStrings } from './strings.js';

const recipeProperties = {
  ...{ aspectRatio: text, gravity: text, generativeFill: flag, prompt: text, seed: number },
  zoompan: {
    coerce: (value: unknown) => (flag.coerce?.(value) ? value === '' || value === 'true' || value : undefined),
  },
  ...{ zoom: number, duration: number, fps: number, motionFormat: text },
  loop: { coerce: (value: unknown) => value == null || flag.coerce?.(value) },
};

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
export class CldBanner extends PictureElement {
  static override styles = [themeStyles, bannerStyles];

  static {
    declareProperties(this, { ...recipeProperties, widths: text, priority: flag, placeholder: text });
  }

  /** The banner's shape: `3:1` by default. */
  declare aspectRatio?: string | number | null;
  /** What a crop keeps, or where the original sits in a fill. `auto` applies only to a plain crop. */
  declare gravity?: string | null;
  /** Extends the picture to the shape, in place of cropping it. */
  declare generativeFill?: boolean;
  /** What to paint there. */
  declare prompt?: string | null;
  /** Another number gives another painting. 1 by default. */
  declare seed?: number | null;
  /** Moves across the picture, optionally in a mode: `ztc`, `ztl`, `ztr`, `ofc`, `ofl`, `ofr`, `plr` or `prl`. */
  declare zoompan?: ZoompanMode | boolean | null;
  /** How far it zooms, from 1.1 to 8. */
  declare zoom?: number | null;
  /** How many seconds it takes, from 1 to 30. */
  declare duration?: number | null;
  /** Frames per second, from 5 to 60. */
  declare fps?: number | null;
  /** `video` by default; `gif` or `webp`, which are far heavier and at most 640 pixels wide. */
  declare motionFormat?: 'video' | 'gif' | 'webp' | null;
  /** On by default. `"false"` plays the motion once. */
  declare loop?: boolean;
  /** The widths to choose from. With generative fill or motion, `640 1280 1920` by default. */
  declare widths?: Widths | null;
  /** Loads the still at once and ahead of other images. */
  declare priority?: boolean;
  /** As on `<cld-image>`. With generative fill, one that needs a request costs a generation too. */
  declare placeholder?: string | null;

  #motion?: Motion;
  #motionError?: [url: string, error: CldError];
  /** What the user has asked for with the button. */
  #wanted?: boolean;

  #updateMotion(options: BannerOptions | undefined, widths: Widths): void {
    const isVideo = !this.motionFormat || this.motionFormat === 'video';
    // Built before it is needed, so that a value out of range is reported under reduced motion too.
    const width = isVideo ? widthFor(this.clientWidth * Math.min(1.5, devicePixelRatio), ladder(widths)) : 640;
    const url = options?.zoompan ? bannerUrl({ ...options, width }) : '';
    if (url !== this.#motionError?.[0]) this.#motionError = undefined;
    const shows =
      this.isConnected &&
      this.image.state === 'ready' &&
      (this.#wanted ?? !matchMedia('(prefers-reduced-motion)').matches);
    // A change of width alone is not worth another rendering.
    const sameButWidth = (other = ''): boolean =>
      other.replace(/c_limit,w_\d+/g, '') === url.replace(/c_limit,w_\d+/g, '');
    if (!sameButWidth(this.#motion?.url) || !this.isConnected || this.#motionError) {
      this.#motion?.end();
      this.#motion = undefined;
    }
    if (url && shows && !this.#motionError) {
      this.#motion ??= new Motion(this, url, isVideo, {
        onChange: () => this.requestUpdate(),
        onFailure: (error) => ((this.#motionError = [url, error]), this.requestUpdate()),
      });
    }
    if (this.#motion?.element instanceof HTMLVideoElement) this.#motion.element.loop = this.loop ?? true;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    let problem: CldError | undefined;
    const own: BannerOptions = valuesOf(this, recipeProperties);
    const few = this.widths || '640 1280 1920';
    let stillShows = false;
    try {
      setHostStyle(this, `aspect-ratio:${shapeOf({ aspectRatio: this.aspectRatio || '3:1' })[1]}`);
      const options = this.pictureOptions();
      if (options && this.generativeFill) changeable(options);
      const { priority, placeholder } = this;
      this.showPicture(options, bannerStep(own), {
        priority,
        placeholder,
        widths: this.generativeFill ? few : this.widths,
      });
      stillShows = true;
      this.#updateMotion(options && { ...options, ...own }, few);
    } catch (error) {
      problem = toCldError(error);
      if (!stillShows) this.showPicture();
      this.#motion?.end();
      this.#motion = undefined;
    }
    problem ??= this.#motionError?.[1];
    this.followPicture(problem);

    const t = translator(languageOf(this), bannerStrings);
    const moving = !!this.#motion?.moving;
    const toggle = (): void => {
      this.#wanted = !moving;
      if (this.#motion) this.#motion.moving = !moving;
      this.requestUpdate();
    };
    const hasHeadline = [...this.childNodes].some((node) =>
      node instanceof Element ? !('step' in node) : node instanceof Text && node.data.trim(),
    );
    const label = t(moving ? 'bannerPause' : 'bannerPlay');
    render(
      html`${this.image}${this.#motion?.element}
        <div part="headline" class=${hasHeadline ? 'filled' : ''}>
          <slot @slotchange=${() => this.requestUpdate()}></slot>
        </div>
        <span part="status" role="status">${problem ? t(stillShows ? 'bannerStill' : 'bannerFailed') : ''}</span>
        ${
          this.zoompan && this.state === 'ready'
            ? html`<button part="button" class="icon-button" aria-label=${label} title=${label} @click=${toggle}>
                ${icon(moving ? pause : play)}
              </button>`
            : nothing
        }`,
      this.renderRoot,
    );
  }
}

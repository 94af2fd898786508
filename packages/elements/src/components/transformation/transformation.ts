import { css, type PropertyValues } from '@lit/reactive-element';
import type { StepObject } from '@cld-elements/core';
import { CldElement } from '../../base/cld-element.js';
import { declareProperties, text, valuesOf } from '../../base/properties.js';

const parameters = {
  width: text,
  height: text,
  aspectRatio: text,
  crop: text,
  gravity: text,
  zoom: text,
  x: text,
  y: text,
  dpr: text,
  effect: text,
  radius: text,
  angle: text,
  border: text,
  background: text,
  color: text,
  opacity: text,
  flags: text,
  format: text,
  quality: text,
  named: text,
  page: text,
  defaultImage: text,
  startOffset: text,
  endOffset: text,
  duration: text,
  videoCodec: text,
  audioCodec: text,
  bitRate: text,
  fps: text,
  overlay: text,
  underlay: text,
  text: text,
  fontFamily: text,
  fontSize: text,
  fontWeight: text,
  fontStyle: text,
  if: text,
  raw: text,
};

/** The children of an element that are steps, under any tag name. */
export const stepsIn = (parent: Element): CldTransformation[] =>
  [...parent.children].filter((child): child is CldTransformation => 'step' in child);

/**
 * One step of its parent's transformation. Steps nested in a layer transform that layer.
 *
 * @tag cld-transformation
 * @role step
 * @slot - Nested `<cld-transformation>` steps.
 */
export class CldTransformation extends CldElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  static {
    declareProperties(this, { ...parameters, media: text });
  }

  /** Pixels, a fraction such as `0.5`, or an expression. */
  declare width?: string | number | null;
  /** Pixels, a fraction such as `0.5`, or an expression. */
  declare height?: string | number | null;
  /** `1.5`, `16:9` or `16/9`. */
  declare aspectRatio?: string | number | null;
  /** The crop mode, such as `fill`, `fit`, `pad` or `thumb`. */
  declare crop?: string | null;
  /** What a crop keeps, or where a layer sits. */
  declare gravity?: string | null;
  /** How tightly a `thumb` crop frames its subject. */
  declare zoom?: string | number | null;
  /** The horizontal offset of a crop or a layer. */
  declare x?: string | number | null;
  /** The vertical offset of a crop or a layer. */
  declare y?: string | number | null;
  /** Multiplies this step's size. */
  declare dpr?: string | number | null;
  /** An effect with its arguments, such as `sepia` or `blur:300`. */
  declare effect?: string | null;
  /** Rounds the corners: pixels, or `max`. */
  declare radius?: string | number | null;
  /** Degrees to rotate, or `hflip` or `vflip`. */
  declare angle?: string | number | null;
  /** Such as `4px solid #f00`. */
  declare border?: string | null;
  /** The colour behind padding, corners or text. */
  declare background?: string | null;
  /** The colour of text or of an effect. */
  declare color?: string | null;
  /** 0 to 100. */
  declare opacity?: string | number | null;
  /** Flags, separated by spaces. */
  declare flags?: string | null;
  /** The format to deliver. */
  declare format?: string | null;
  /** `auto`, or 1 to 100. */
  declare quality?: string | number | null;
  /** A named transformation of the account. */
  declare named?: string | null;
  /** The page of a PDF, from 1. */
  declare page?: string | number | null;
  /** The public ID, with an extension, to deliver when the asset is missing. */
  declare defaultImage?: string | null;
  /** Where a video starts, or when a layer appears: seconds, or a share such as `25%`. */
  declare startOffset?: string | number | null;
  /** Where a video ends, or when a layer goes. */
  declare endOffset?: string | number | null;
  /** How long a video or a layer lasts. */
  declare duration?: string | number | null;
  /** Such as `h264` or `vp9`. */
  declare videoCodec?: string | null;
  /** Such as `aac`, or `none` to remove the sound. */
  declare audioCodec?: string | null;
  /** Such as `500k`. */
  declare bitRate?: string | number | null;
  /** Frames per second. */
  declare fps?: string | number | null;
  /** A layer on top: a public ID, `video:` and a public ID, or the URL of a remote image. */
  declare overlay?: string | null;
  /** A layer beneath, named like `overlay`. */
  declare underlay?: string | null;
  /** A text layer. It renders as typed. */
  declare text?: string | null;
  /** The font of the text: Arial by default. */
  declare fontFamily?: string | null;
  /** The size of the text: 40 by default. */
  declare fontSize?: string | number | null;
  /** Such as `bold`. */
  declare fontWeight?: string | null;
  /** Further keywords, such as `italic center`. */
  declare fontStyle?: string | null;
  /** Applies this step and those nested in it only when a condition holds, such as `w > 500`. */
  declare if?: string | null;
  /** URL syntax for anything else. It joins this step. */
  declare raw?: string | null;
  /** Applies this step only while a media query matches. If it has a shape, it replaces the parent's own crop. */
  declare media?: string | null;

  #query?: MediaQueryList;

  /** This step with those nested in it, or nothing while `media` does not match. */
  get step(): StepObject | undefined {
    // Lit restores properties that were set before the upgrade in its first update.
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    if (this.media && !matchMedia(this.media).matches) return;
    return {
      ...valuesOf<StepObject>(this, parameters),
      steps: stepsIn(this).map(({ step }) => step),
    };
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.appendChild(document.createElement('slot')).addEventListener('slotchange', this.#tellOwner);
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    this.#query?.removeEventListener('change', this.#tellOwner);
    this.#query = this.media && this.isConnected ? matchMedia(this.media) : undefined;
    this.#query?.addEventListener('change', this.#tellOwner);
    if (changed.size) this.#tellOwner();
  }

  readonly #tellOwner = (): void => {
    let owner = this.parentElement;
    while (owner && 'step' in owner) owner = owner.parentElement;
    (owner as Partial<CldElement> | null)?.requestUpdate?.();
  };
}

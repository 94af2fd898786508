import { css, type PropertyValues, type ReactiveElement } from '@lit/reactive-element';
import type { StepObject } from '@cld-elements/core';
import { CldReactiveElement } from '../../base/cld-reactive-element.js';
import { asTyped, keyword } from '../../base/converters.js';
import { pick, property } from '../../base/property.js';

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
export class CldTransformation extends CldReactiveElement {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** Pixels, a fraction such as `0.5`, or an expression. */
  @property() width?: string | number | null;
  /** Pixels, a fraction such as `0.5`, or an expression. */
  @property() height?: string | number | null;
  /** `1.5`, `16:9` or `16/9`. */
  @property({ attribute: 'aspect-ratio' }) aspectRatio?: string | number | null;
  /** The crop mode, such as `fill`, `fit`, `pad` or `thumb`. */
  @property({ converter: keyword }) crop?: string | null;
  /** What a crop keeps, or where a layer sits. */
  @property({ converter: keyword }) gravity?: string | null;
  /** How tightly a `thumb` crop frames its subject. */
  @property() zoom?: string | number | null;
  /** The horizontal offset of a crop or a layer. */
  @property() x?: string | number | null;
  /** The vertical offset of a crop or a layer. */
  @property() y?: string | number | null;
  /** Multiplies this step's size. */
  @property() dpr?: string | number | null;
  /** An effect with its arguments, such as `sepia` or `blur:300`. */
  @property() effect?: string | null;
  /** Rounds the corners: pixels, or `max`. */
  @property({ converter: keyword }) radius?: string | number | null;
  /** Degrees to rotate, or `hflip` or `vflip`. */
  @property({ converter: keyword }) angle?: string | number | null;
  /** Such as `4px solid #f00`. */
  @property({ converter: keyword }) border?: string | null;
  /** The colour behind padding, corners or text. */
  @property({ converter: keyword }) background?: string | null;
  /** The colour of text or of an effect. */
  @property({ converter: keyword }) color?: string | null;
  /** 0 to 100. */
  @property() opacity?: string | number | null;
  /** Flags, separated by spaces. */
  @property({ converter: keyword }) flags?: string | null;
  /** The format to deliver. */
  @property({ converter: keyword }) format?: string | null;
  /** `auto`, or 1 to 100. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** A named transformation of the account. */
  @property() named?: string | null;
  /** The page of a PDF, from 1. */
  @property() page?: string | number | null;
  /** The public ID, with an extension, to deliver when the asset is missing. */
  @property({ attribute: 'default-image' }) defaultImage?: string | null;
  /** Where a video starts, or when a layer appears: seconds, or a share such as `25%`. */
  @property({ attribute: 'start-offset' }) startOffset?: string | number | null;
  /** Where a video ends, or when a layer goes. */
  @property({ attribute: 'end-offset' }) endOffset?: string | number | null;
  /** How long a video or a layer lasts. */
  @property() duration?: string | number | null;
  /** Such as `h264` or `vp9`. */
  @property({ attribute: 'video-codec', converter: keyword }) videoCodec?: string | null;
  /** Such as `aac`, or `none` to remove the sound. */
  @property({ attribute: 'audio-codec', converter: keyword }) audioCodec?: string | null;
  /** Such as `500k`. */
  @property({ attribute: 'bit-rate' }) bitRate?: string | number | null;
  /** Frames per second. */
  @property() fps?: string | number | null;
  /** A layer on top: a public ID, `video:` and a public ID, or the URL of a remote image. */
  @property() overlay?: string | null;
  /** A layer beneath, named like `overlay`. */
  @property() underlay?: string | null;
  /** A text layer. It renders as typed. */
  @property({ converter: asTyped }) text?: string | null;
  /** The font of the text: Arial by default. */
  @property({ attribute: 'font-family' }) fontFamily?: string | null;
  /** The size of the text: 40 by default. */
  @property({ attribute: 'font-size' }) fontSize?: string | number | null;
  /** Such as `bold`. */
  @property({ attribute: 'font-weight', converter: keyword }) fontWeight?: string | null;
  /** Further keywords, such as `italic center`. */
  @property({ attribute: 'font-style', converter: keyword }) fontStyle?: string | null;
  /** Applies this step and those nested in it only when a condition holds, such as `w > 500`. */
  @property() if?: string | null;
  /** URL syntax for anything else. It joins this step. */
  @property() raw?: string | null;
  /** Applies this step only while a media query matches. If it has a shape, it replaces the parent's own crop. */
  @property() media?: string | null;

  #query?: MediaQueryList;

  /** This step with those nested in it, or nothing while `media` does not match. */
  get step(): StepObject | undefined {
    // Lit restores properties that were set before the upgrade in its first update.
    if (!this.hasUpdated && this.isConnected) this.performUpdate();
    if (this.media && !matchMedia(this.media).matches) return undefined;
    return { ...pick(this, parameterNames), steps: stepsIn(this).map(({ step }) => step) };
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
    (owner as Partial<ReactiveElement> | null)?.requestUpdate?.();
  };
}

/** Every property but `media` is a parameter of the step. */
const parameterNames = [...CldTransformation.elementProperties.keys()].filter(
  (name) => name !== 'media',
) as (keyof CldTransformation & keyof StepObject)[];

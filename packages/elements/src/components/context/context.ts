import { css, type PropertyValues } from '@lit/reactive-element';
import type { HeaderSource, Widths } from '@cld-elements/core';
import { CldReactiveElement } from '../../base/cld-reactive-element.js';
import { inheritedFlag, keyword } from '../../base/converters.js';
import { property } from '../../base/property.js';
import { shareSettings } from '../../controllers/settings.js';

/**
 * Gives its settings to every element inside it, through shadow roots. Contexts nest, and each setting comes from the
 * nearest one that has it.
 *
 * @tag cld-context
 * @role providesSettings
 * @slot - Any content. The context itself takes no part in layout.
 */
export class CldContext extends CldReactiveElement {
  static override styles = css`
    :host {
      display: contents;
    }

    :host([hidden]) {
      display: none;
    }
  `;

  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** All that stands before `/v1_1/`. */
  @property({ attribute: 'api-base' }) apiBase?: string | null;
  /** The preset for uploads. */
  @property({ attribute: 'upload-preset' }) uploadPreset?: string | null;
  /** The base URL of the server package's routes. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** The widths to choose from for a picture that has no `widths` of its own. */
  @property({ attribute: 'image-widths' }) imageWidths?: Widths | null;
  /** The widths to choose from for a video that has no `widths` of its own. */
  @property({ attribute: 'video-widths' }) videoWidths?: Widths | null;
  /** The quality where nothing else names one: `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;

  /**
   * Marks a context under any tag name.
   * @internal
   */
  readonly providesSettings = true;

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(document.createElement('slot'));
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    shareSettings(this, changed);
  }
}

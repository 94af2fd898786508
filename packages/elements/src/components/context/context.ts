import { css, type PropertyValues } from '@lit/reactive-element';
import type { HeaderSource } from '@cld-elements/core';
import { CldElement } from '../../base/cld-element.js';
import { declareProperties, object, text } from '../../base/properties.js';
import { refreshAll } from '../../base/page.js';

/**
 * Gives its settings to every element inside it, through shadow roots. Contexts nest, and each setting comes from the
 * nearest one that has it.
 *
 * @tag cld-context
 * @role providesSettings
 * @slot - Any content. The context itself takes no part in layout.
 */
export class CldContext extends CldElement {
  static override styles = css`
    :host {
      display: contents;
    }

    :host([hidden]) {
      display: none;
    }
  `;

  static {
    declareProperties(this, {
      cloudName: text,
      deliveryBase: text,
      apiBase: text,
      uploadPreset: text,
      server: text,
      headers: object,
    });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`: a private CDN, a custom host, a proxy or the emulator. */
  declare deliveryBase?: string | null;
  /** All that stands before `/v1_1/`. */
  declare apiBase?: string | null;
  /** The preset for uploads. */
  declare uploadPreset?: string | null;
  /** The base URL of the server package's routes. */
  declare server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  declare headers?: HeaderSource | null;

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
    if (changed.size) refreshAll();
  }
}

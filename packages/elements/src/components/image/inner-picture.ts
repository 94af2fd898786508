import { html, type ReactiveController, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { AssetOptions, CldError, Plain, Widths } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import { define } from '../../base/define.js';
import { CldImage } from './image.js';

export interface PictureSettings {
  alt?: string | null;
  loading?: 'lazy' | 'eager' | null;
  priority?: boolean;
  placeholder?: string | null;
  widths?: Widths | null;
}

/** For an element that leaves its loading to a `<cld-image>`: renders that, and takes on its state. */
export class InnerPicture {
  /** The host's own error, which goes before the picture's. */
  #problem?: CldError;
  #image?: CldImage;

  constructor(private readonly host: Host) {
    // A subclass from `cld-elements/classes` comes with nothing registered.
    define('cld-image', CldImage);
  }

  get isReady(): boolean {
    return this.#image?.state === 'ready';
  }

  /** Gives the host the picture's state, unless it has a problem of its own. */
  follow(problem: CldError | undefined): void {
    this.#problem = problem;
    const error = problem ?? this.#image?.error;
    if (error) this.host.fail(error);
    else this.host.setState(this.#image?.state ?? 'idle');
  }

  /** With no asset, it shows nothing. */
  render(asset: Plain<AssetOptions> | undefined, settings: PictureSettings): TemplateResult {
    return html`<cld-image
      part="image"
      ${ref(this.#attach)}
      .cloudName=${asset?.cloudName}
      .deliveryBase=${asset?.deliveryBase}
      .publicId=${asset?.publicId}
      .src=${asset?.src}
      .asset=${asset?.asset}
      .version=${asset?.version}
      .type=${asset?.type}
      .suffix=${asset?.suffix}
      .token=${asset?.token}
      .transformation=${asset?.transformation}
      .alt=${settings.alt}
      .loading=${settings.loading}
      .priority=${settings.priority}
      .placeholder=${settings.placeholder}
      .widths=${settings.widths}
      @cld-load=${this.#onLoad}
      @cld-error=${this.#onError}
    ></cld-image>`;
  }

  readonly #attach = (element?: Element): void => {
    // A reference is also cleared while the host is out of the page, and the picture is still the same.
    if (!element || element === this.#image) return;
    const image = element as CldImage;
    this.#image = image;
    let followed = image.state;
    // No event tells of `loading` or `processing`.
    const follower: ReactiveController = {
      hostUpdated: () => {
        if (followed !== image.state) this.host.requestUpdate();
        followed = image.state;
      },
    };
    image.addController(follower);
  };

  /** The event goes on to the host's listeners, which expect to find it ready. */
  readonly #onLoad = (): void => this.follow(this.#problem);

  /** The host fires its own, once it has taken on the failure. */
  readonly #onError = (event: Event): void => {
    event.stopPropagation();
    this.host.requestUpdate();
  };
}

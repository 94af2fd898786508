import type { ReactiveElement } from 'lit';
import type { CldError } from '@cld-elements/core';
import { prefersReducedMotion } from '../../base/preferences.js';
import { whenOnline } from '../../controllers/when-online.js';
import { MotionLayer } from './motion-layer.js';

/** A change of width alone is not worth another rendering. */
const withoutWidth = (url: string): string => url.replace(/c_limit,w_\d+/g, '');

/** Decides when a banner has a moving layer, and remembers what the user has asked for. */
export class Motion {
  #layer?: MotionLayer;
  #failure?: { key: string; error: CldError };
  #userWantsIt?: boolean;

  constructor(private readonly banner: ReactiveElement & { loop?: boolean }) {
    whenOnline(banner, () => {
      this.#failure = undefined;
    });
  }

  get element(): HTMLElement | undefined {
    return this.#layer?.element;
  }

  get isMoving(): boolean {
    return this.#layer?.isMoving ?? false;
  }

  /** Why the current URL could not be loaded. */
  get error(): CldError | undefined {
    return this.#failure?.error;
  }

  /** With an empty URL there is no motion. `canShow` says that the still has loaded, which goes first. */
  update(url: string, { isVideo, canShow }: { isVideo: boolean; canShow: boolean }): void {
    const { banner } = this;
    const key = withoutWidth(url);
    if (key !== this.#failure?.key) this.#failure = undefined;
    if (!banner.isConnected || key !== withoutWidth(this.#layer?.url ?? '')) this.end();
    const isWanted = this.#userWantsIt ?? !prefersReducedMotion();
    if (url && banner.isConnected && canShow && isWanted && !this.#failure) {
      this.#layer ??= new MotionLayer(banner, {
        url,
        isVideo,
        onFailure: (error) => {
          this.#failure = { key, error };
          banner.requestUpdate();
        },
      });
    }
    this.#layer?.setLoop(banner.loop ?? true);
  }

  toggle(): void {
    this.#userWantsIt = !this.isMoving;
    this.#layer?.setMoving(this.#userWantsIt);
    this.banner.requestUpdate();
  }

  end(): void {
    this.#layer?.end();
    this.#layer = undefined;
  }
}

import type { ReactiveController } from 'lit';
import { CldError } from '@cld-elements/core';
import type { Host } from '../../base/basics.js';
import { captionsOf } from '../video/text-tracks.js';

/** A `<video>`, an `<audio>`, or anything with their members. */
export type Playable = HTMLElement &
  Pick<HTMLMediaElement, 'textTracks' | 'currentTime' | 'play'> & { media?: HTMLMediaElement };

type LinkHost = Host & { for?: string | null; player?: HTMLElement | null };

/** Finds the player that a transcript is for, and updates the transcript as that plays and changes its tracks. */
export class PlayerLink implements ReactiveController {
  player?: Playable;
  /** The captions that show, or else those that showed last, or else the first. */
  track?: TextTrack;

  #listening?: AbortController;
  readonly #refresh = (): void => this.host.requestUpdate();
  /** A player may be added after the transcript, or be replaced. */
  readonly #watcher = new MutationObserver(() => {
    if (this.#named !== this.#target) this.#refresh();
  });
  #target?: HTMLElement | null;

  constructor(private readonly host: LinkHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#watcher.observe(this.host.getRootNode(), { childList: true, subtree: true });
    document.addEventListener('DOMContentLoaded', this.#refresh);
  }

  hostDisconnected(): void {
    this.#watcher.disconnect();
    document.removeEventListener('DOMContentLoaded', this.#refresh);
  }

  /** Returns why there is no player, once it is clear that none is on its way. */
  update(): CldError | undefined {
    const { host } = this;
    const target = host.isConnected ? this.#named : undefined;
    this.#target = target;
    const isDefined = target?.matches(':defined');
    if (target && !isDefined) void customElements.whenDefined(target.localName).then(this.#refresh);
    // A playlist stands for its player.
    const found: unknown = target && !('textTracks' in target) ? Reflect.get(target, 'player') : target;
    const player = found instanceof HTMLElement && 'textTracks' in found ? (found as Playable) : undefined;
    if (player !== this.player || !this.#listening) this.#follow(player, target);
    this.#chooseTrack();

    const isPending =
      !host.isConnected || document.readyState === 'loading' || (target && (!isDefined || 'player' in target));
    if (player || isPending || !(host.for || host.player)) return undefined;
    return new CldError('invalid-option', `for takes the ID of a player in the same document; not "${host.for}".`);
  }

  get #named(): HTMLElement | null | undefined {
    const { host } = this;
    const root = host.getRootNode() as Partial<Document>;
    return host.player ?? (host.for ? root.getElementById?.(host.for) : undefined);
  }

  #follow(player: Playable | undefined, target: HTMLElement | null | undefined): void {
    this.#listening?.abort();
    this.#listening = player && new AbortController();
    this.player = player;
    // A playlist has its player only once it has rendered.
    if (!player) return target?.addEventListener('cld-load', this.#refresh, { once: true });
    const options = { signal: this.#listening?.signal, capture: true };
    for (const type of ['timeupdate', 'seeking', 'emptied']) player.addEventListener(type, this.#refresh, options);
    for (const type of ['addtrack', 'removetrack', 'change']) {
      player.textTracks.addEventListener(type, this.#refresh, options);
    }
    for (const type of ['load', 'cuechange']) (player.media ?? player).addEventListener(type, this.#refresh, options);
  }

  #chooseTrack(): void {
    const tracks = this.player ? captionsOf(this.player) : [];
    const last = tracks.find((track) => track === this.track);
    this.track = tracks.find(({ mode }) => mode === 'showing') ?? last ?? tracks[0];
    // A track that is off has no cues.
    if (this.track?.mode === 'disabled') this.track.mode = 'hidden';
  }
}

import type { ReactiveController } from 'lit';
import type { AnyPlayer } from './player.js';
import { isLeftOut } from './presentation.js';

/** AirPlay and casting, both of which browsers offer through the Remote Playback API. */
export class Casting implements ReactiveController {
  #hasDevice = false;
  #isWatching = false;
  readonly #refresh = (): void => this.player.requestUpdate();

  constructor(private readonly player: AnyPlayer) {
    player.addController(this);
  }

  /** Whether it plays on another device. Undefined where there is none to play on. */
  get state(): boolean | undefined {
    return this.#isWatching && this.#hasDevice ? this.player.remote.state === 'connected' : undefined;
  }

  /** Looking for devices costs battery, so it waits for a source. */
  hostUpdate(): void {
    const { player } = this;
    const isAllowed = !player.media.disableRemotePlayback && !isLeftOut(player, 'noremoteplayback');
    const isWanted = Boolean(player.remote && player.isConnected && player.currentSrc) && isAllowed;
    if (isWanted === this.#isWatching) return;
    this.#isWatching = isWanted;
    void this.#watch();
  }

  async #watch(): Promise<void> {
    const { player } = this;
    const note = (hasDevice: boolean): void => {
      this.#hasDevice = hasDevice;
      player.requestUpdate();
    };
    // Chromium never collects a media element whose `remote` has a listener.
    for (const type of ['connect', 'disconnect']) {
      if (this.#isWatching) player.remote.addEventListener(type, this.#refresh);
      else player.remote.removeEventListener(type, this.#refresh);
    }
    try {
      await (this.#isWatching ? player.remote.watchAvailability(note) : player.remote.cancelWatchAvailability());
    } catch (error) {
      // Some devices look for others only once they are asked to play there.
      note((error as Error).name === 'NotSupportedError');
    }
  }
}

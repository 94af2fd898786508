import type { ReactiveController } from 'lit';
import { CldError, fetchCaptions, readCues, toCldError, type Cue } from '@cld-elements/core';
import { emitError } from '../../../base/events.js';
import type { AnyPlayer } from '../player.js';

/** Only the browser's own parser can apply these. */
const hasStyling = (text: string): boolean => /^WEBVTT[^]*?^(STYLE|REGION)\s*$/m.test(text.split('-->', 1)[0] ?? '');

function browserCue({ id = '', start, end, text, place = {} }: Cue): VTTCue {
  const cue = Object.assign(new VTTCue(start, end, text), { id });
  for (const [name, value] of Object.entries(place)) {
    try {
      Reflect.set(cue, name, value);
    } catch {
      // The browser's own parser skips a setting that is out of range, too.
    }
  }
  return cue;
}

/** Resolves to whether the browser could load the track itself. */
function loadNatively(element: HTMLTrackElement, url: string, signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    element.addEventListener('load', () => resolve(true), { signal });
    element.addEventListener('error', () => resolve(false), { signal });
    element.src = url;
  });
}

/** Fills each of a player's tracks with its cues, once it is turned on. */
export class TrackLoader implements ReactiveController {
  readonly #loads = new Map<HTMLTrackElement, AbortController>();
  readonly #failed = new Set<HTMLTrackElement>();
  readonly #onOnline = (): void => {
    for (const element of this.#failed) this.#forget(element);
    this.#sync();
  };

  constructor(private readonly player: AnyPlayer) {
    player.addController(this);
    player.textTracks.addEventListener('change', () => this.#sync());
  }

  hostConnected(): void {
    addEventListener('online', this.#onOnline);
  }

  hostDisconnected(): void {
    removeEventListener('online', this.#onOnline);
  }

  hostUpdated(): void {
    this.#sync();
  }

  #sync(): void {
    for (const element of this.#loads.keys()) {
      // Turning a track off and on again is a way to try it again.
      if (!element.parentNode || (this.#failed.has(element) && element.track.mode === 'disabled')) {
        this.#forget(element);
      }
    }
    for (const element of this.player.media.querySelectorAll('track')) {
      const { src } = element.dataset;
      if (src && element.track.mode !== 'disabled' && !this.#loads.has(element)) void this.#load(element, src);
    }
  }

  #forget(element: HTMLTrackElement): void {
    this.#loads.get(element)?.abort();
    this.#loads.delete(element);
    this.#failed.delete(element);
  }

  async #load(element: HTMLTrackElement, url: string): Promise<void> {
    const download = new AbortController();
    const { signal } = download;
    this.#loads.set(element, download);
    try {
      await this.#fill(element, url, signal);
      this.player.requestUpdate();
    } catch (thrown) {
      const { code, message, status } = toCldError(thrown);
      // A Content Security Policy may allow the browser what it forbids a script.
      if (signal.aborted || (code === 'network' && (await loadNatively(element, url, signal)))) return;
      this.#failed.add(element);
      const name = element.label || element.kind;
      emitError(this.player, new CldError(code, `The track "${name}" did not load. ${message}`, status));
    }
  }

  async #fill(element: HTMLTrackElement, url: string, signal: AbortSignal): Promise<void> {
    const text = await this.#fetch(url, element.dataset.otherSrc, signal);
    if (hasStyling(text) && (await loadNatively(element, url, signal))) return;
    const cues = await readCues(text, url);
    signal.throwIfAborted();
    for (const cue of cues) element.track.addCue(browserCue(cue));
    element.dispatchEvent(new Event('load'));
  }

  async #fetch(url: string, otherUrl: string | undefined, signal: AbortSignal): Promise<string> {
    const credentials = this.player.crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
    try {
      return await fetchCaptions(url, { signal, credentials });
    } catch (error) {
      if (!otherUrl || toCldError(error).code !== 'not-found') throw error;
      return fetchCaptions(otherUrl, { signal, credentials });
    }
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';

const keyOf = ({ attributes }: Element): string => [...attributes].map(({ name, value }) => name + value).join();

const isCaptions = ({ kind }: { kind: string }): boolean => kind === 'captions' || kind === 'subtitles';

/**
 * Keeps a copy of the host's `<track>` children inside the media element, where alone a browser reads them. A copy has
 * its URL in `data-src`, from where the code for captions loads it.
 */
export class Tracks implements ReactiveController {
  readonly #copies = new Map<Element, { copy: HTMLTrackElement; key: string }>();
  readonly #refresh = (): void => this.host.requestUpdate();
  readonly #watcher = new MutationObserver(this.#refresh);

  constructor(
    private readonly host: ReactiveElement,
    private readonly media: HTMLMediaElement,
  ) {
    host.addController(this);
  }

  sync(originals: Element[], isLeftToBrowser: boolean): void {
    for (const [original, { copy, key }] of this.#copies) {
      if (originals.includes(original) && keyOf(original) === key) continue;
      copy.track.mode = 'disabled';
      copy.remove();
      this.#copies.delete(original);
    }
    for (const original of originals) {
      const copy = this.#copies.get(original)?.copy ?? this.#copy(original);
      if (!isLeftToBrowser || !copy.dataset.src) continue;
      copy.src = copy.dataset.src;
      delete copy.dataset.src;
    }
  }

  hostConnected(): void {
    this.#watcher.observe(this.host, {
      subtree: true,
      attributeFilter: ['src', 'kind', 'label', 'srclang', 'default'],
    });
  }

  hostDisconnected(): void {
    this.#watcher.disconnect();
  }

  #copy(original: Element): HTMLTrackElement {
    const copy = original.cloneNode() as HTMLTrackElement;
    const mode = this.#modeFor(copy);
    copy.dataset.src = copy.src;
    // With no src at all, WebKit would wait for the track for ever, and not play.
    copy.src = '';
    copy.default = false;
    copy.addEventListener('load', this.#refresh);
    this.media.append(copy);
    this.#copies.set(original, { copy, key: keyOf(original) });
    // While one track shows, Chromium turns on a new one whose mode has never changed.
    if (mode) {
      copy.track.mode = 'hidden';
      copy.track.mode = mode;
    }
    return copy;
  }

  /** Of two that are both the default, the first shows. With no default at all, the viewer's own settings decide. */
  #modeFor(track: HTMLTrackElement): TextTrackMode | undefined {
    if (!isCaptions(track)) return track.default || track.kind === 'chapters' ? 'hidden' : undefined;
    if ([...this.media.textTracks].some(({ mode }) => mode === 'showing')) return 'disabled';
    if (track.default) return 'showing';
    return this.host.querySelector('track[default]') ? 'disabled' : undefined;
  }
}

import type { ReactiveController, ReactiveElement } from 'lit';

const keyOf = ({ attributes }: Element): string => [...attributes].map(({ name, value }) => name + value).join();

/** Keeps a copy of the host's `<track>` children inside the video, where alone a browser reads them. */
export class Tracks implements ReactiveController {
  readonly #copies = new Map<Element, { copy: HTMLTrackElement; key: string }>();
  readonly #refresh = (): void => this.host.requestUpdate();
  readonly #watcher = new MutationObserver(this.#refresh);

  constructor(
    private readonly host: ReactiveElement,
    private readonly video: HTMLVideoElement,
  ) {
    host.addController(this);
  }

  sync(originals: Element[]): void {
    for (const [original, { copy, key }] of this.#copies) {
      if (originals.includes(original) && keyOf(original) === key) continue;
      copy.track.mode = 'disabled';
      copy.remove();
      this.#copies.delete(original);
    }
    for (const original of originals) {
      if (!this.#copies.has(original)) this.#copy(original);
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

  #copy(original: Element): void {
    const copy = this.video.appendChild(original.cloneNode() as HTMLTrackElement);
    this.#copies.set(original, { copy, key: keyOf(original) });
    copy.addEventListener('load', this.#refresh);
    if (copy.kind === 'chapters') copy.track.mode = 'hidden';
    else if (copy.default) copy.track.mode = 'showing';
  }
}

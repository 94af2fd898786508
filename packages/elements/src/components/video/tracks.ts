const keyOf = ({ attributes }: Element): string => [...attributes].map(({ name, value }) => name + value).join();

/** Keeps a copy of the host's `<track>` children inside the video, where alone a browser reads them. */
export class Tracks {
  readonly #copies = new Map<Element, [copy: HTMLTrackElement, key: string]>();

  constructor(
    private readonly video: HTMLVideoElement,
    private readonly onChange: () => void,
  ) {
    video.textTracks.onchange = video.textTracks.onaddtrack = onChange;
  }

  get captions(): TextTrack[] {
    return [...this.video.textTracks].filter(({ kind }) => kind === 'captions' || kind === 'subtitles');
  }

  get chapters(): { start: number; title: string }[] {
    const cues = [...this.video.textTracks].find(({ kind }) => kind === 'chapters')?.cues ?? [];
    return [...cues].map((cue) => ({ start: cue.startTime, title: (cue as VTTCue).text }));
  }

  sync(originals: Element[]): void {
    for (const [original, [copy, key]] of this.#copies) {
      if (originals.includes(original) && keyOf(original) === key) continue;
      copy.track.mode = 'disabled';
      copy.remove();
      this.#copies.delete(original);
    }
    for (const original of originals) {
      if (this.#copies.has(original)) continue;
      const copy = this.video.appendChild(original.cloneNode() as HTMLTrackElement);
      this.#copies.set(original, [copy, keyOf(original)]);
      copy.onload = this.onChange;
      if (copy.kind === 'chapters') copy.track.mode = 'hidden';
      else if (copy.default) copy.track.mode = 'showing';
    }
  }
}

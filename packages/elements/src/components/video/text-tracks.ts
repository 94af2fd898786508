// What the controls read from a player's text tracks, and write to them.

export const captionsOf = ({ textTracks }: Pick<HTMLMediaElement, 'textTracks'>): TextTrack[] =>
  [...textTracks].filter(({ kind }) => kind === 'captions' || kind === 'subtitles');

const titles = new WeakMap<TextTrackCue, string>();

/** A chapter's title has entities, such as `&amp;`, and no tags. */
function titleOf(cue: TextTrackCue): string {
  const text = (cue as VTTCue).text.replaceAll('<', '&lt;');
  if (!titles.has(cue)) titles.set(cue, new VTTCue(0, 1, text).getCueAsHTML().textContent ?? '');
  return titles.get(cue) ?? '';
}

export function chaptersOf({ textTracks }: HTMLMediaElement): { start: number; title: string }[] {
  const cues = [...textTracks].find(({ kind }) => kind === 'chapters')?.cues ?? [];
  return [...cues].map((cue) => ({ start: cue.startTime, title: titleOf(cue) }));
}

/** Shows one of the captions, or with -1 none. One that is read without showing, as by a transcript, stays so. */
export function showCaptions(media: HTMLMediaElement, chosen: number): void {
  for (const [index, track] of captionsOf(media).entries()) {
    const restingMode = track.mode === 'hidden' ? 'hidden' : 'disabled';
    // While one track shows, Chromium turns on a new one whose mode has never changed.
    if (track.mode === 'disabled') track.mode = 'hidden';
    track.mode = index === chosen ? 'showing' : restingMode;
  }
}

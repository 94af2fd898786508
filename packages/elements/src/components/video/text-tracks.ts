// What the controls read from a video's text tracks, and write to them.

export const captionsOf = (video: HTMLVideoElement): TextTrack[] =>
  [...video.textTracks].filter(({ kind }) => kind === 'captions' || kind === 'subtitles');

export function chaptersOf(video: HTMLVideoElement): { start: number; title: string }[] {
  const cues = [...video.textTracks].find(({ kind }) => kind === 'chapters')?.cues ?? [];
  return [...cues].map((cue) => ({ start: cue.startTime, title: (cue as VTTCue).text }));
}

/** Shows one of the captions, or with -1 none. */
export function showCaptions(video: HTMLVideoElement, chosen: number): void {
  for (const [index, track] of captionsOf(video).entries()) track.mode = index === chosen ? 'showing' : 'disabled';
}

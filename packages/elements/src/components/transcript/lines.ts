import { matchesIn, searchable, type Searchable } from '@cld-elements/core';

/** One cue as a transcript shows it. */
export interface Line {
  start: number;
  text: string;
  searchable?: Searchable;
}

/** A voice is part of what was said, for a reader who cannot hear who speaks. */
function textOf(cue: TextTrackCue): string {
  const { text = '' } = cue as VTTCue;
  if (!/[<&]/.test(text)) return text;
  const markup = (cue as VTTCue).getCueAsHTML();
  const voice = markup.querySelector('span[title]')?.getAttribute('title');
  return `${voice ? `${voice}: ` : ''}${markup.textContent}`;
}

export const linesOf = (cues: Iterable<TextTrackCue>): Line[] =>
  [...cues].map((cue) => ({ start: cue.startTime, text: textOf(cue) })).filter(({ text }) => text.trim());

/** Where a folded phrase stands in a line. */
export function marksIn(line: Line, phrase: string): [start: number, end: number][] {
  if (!phrase) return [];
  line.searchable ??= searchable(line.text);
  return matchesIn(line.searchable, phrase);
}

/** The last line that has begun. A seek may land a hair before the time that was asked for. */
export const lineAt = (lines: Line[], time: number): Line | undefined =>
  lines.findLast(({ start }) => start <= time + 0.01);

import type { Cue } from './cue.js';

interface Timed {
  start_time?: unknown;
  end_time?: unknown;
}

interface Word extends Timed {
  word?: unknown;
}

interface Segment extends Timed {
  transcript?: unknown;
  words?: Word[];
}

/** Two lines of a caption. */
const mostLetters = 84;

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function cueOf(text: unknown, start: unknown, end: unknown): Cue[] {
  const isTimed = typeof start === 'number' && typeof end === 'number' && end >= start;
  return isTimed && typeof text === 'string' && text.trim() ? [{ start, end, text: escaped(text.trim()) }] : [];
}

/** Parts words into runs of about equal length that each fit a caption. */
function runsOf(words: Word[], length: number): Word[][] {
  const share = length / Math.ceil(length / mostLetters);
  const runs: Word[][] = [];
  let letters = 0;
  for (const word of words) {
    const at = Math.floor(letters / share);
    runs[at] = [...(runs[at] ?? []), word];
    letters += `${word.word}`.length + 1;
  }
  return runs;
}

function cuesOf({ transcript, start_time, end_time, words: given }: Segment): Cue[] {
  const words = Array.isArray(given) ? given.filter((word) => typeof word?.word === 'string') : [];
  // Japanese and Chinese have no spaces between their words.
  const gap = typeof transcript === 'string' && !transcript.trim().includes(' ') ? '' : ' ';
  const joined = (run: Word[]): string => run.map(({ word }) => word).join(gap);
  const text = typeof transcript === 'string' ? transcript : joined(words);
  if (text.length <= mostLetters || words.length === 0) {
    return cueOf(text, start_time ?? words[0]?.start_time, end_time ?? words.at(-1)?.end_time);
  }
  const length = words.reduce((sum, { word }) => sum + `${word}`.length + 1, 0);
  return runsOf(words, length).flatMap((run) => cueOf(joined(run), run[0]?.start_time, run.at(-1)?.end_time));
}

/** The cues of Cloudinary's `.transcript`. A segment that is too long for a caption is divided by its words' times. */
export const transcriptCues = (segments: unknown[]): Cue[] => segments.flatMap((segment) => cuesOf(Object(segment)));

import { badRequest } from '../refusal.js';

const MAX_INPUTS = 120;

// Playlist formats are left out: they name other files and hosts, which an upload must not make the emulator open.
export const CONTAINERS_ONLY = [
  '-protocol_whitelist',
  'file',
  '-format_whitelist',
  'mov,matroska,avi,wav,ogg,flac,mp3',
];

/** Seconds. */
export interface Span {
  start: number;
  duration: number;
}

export type Track = 'v' | 'a';

/**
 * A picture or a sound, as the tree of ffmpeg filters that makes it. Only what an output needs is ever compiled.
 * Filters are built from numbers and fixed words: text from a URL reaches ffmpeg only as the pixels of a PNG.
 */
export type Stream =
  | { kind: 'file'; path: string; track: Track; span: Span }
  | { kind: 'still'; name: string }
  | {
      kind: 'filter';
      inputs: Stream[];
      /** May hold several chains. `@` in a label stands for a prefix that is unique in the graph. */
      filter: string;
      /** What a frame of its result depends on: that frame of its first input, the time as well, or other frames. */
      needs: 'frame' | 'time' | 'history';
    };

/** Seconds without an exponent, which ffmpeg's time syntax lacks. */
export const seconds = (value: number): string => value.toFixed(6);

export const filtered = (inputs: Stream[], filter: string): Stream => ({
  kind: 'filter',
  inputs,
  filter,
  needs: 'history',
});

/** Like `filtered`, for a filter that does the same to every frame. */
export const retouched = (input: Stream, filter: string): Stream => ({
  kind: 'filter',
  inputs: [input],
  filter,
  needs: 'frame',
});

/** Like `retouched`, for a filter that changes with time. It may draw on stills. */
export const timed = (input: Stream, filter: string, ...stills: Stream[]): Stream => ({
  kind: 'filter',
  inputs: [input, ...stills],
  filter,
  needs: 'time',
});

/** Moves the cut as near to the file as it can, where it is a seek and the rest is never decoded. */
export function cut(stream: Stream, track: Track, span: Span): Stream {
  if (stream.kind === 'file') return { ...stream, span: { ...span, start: stream.span.start + span.start } };
  if (stream.kind === 'filter' && stream.needs !== 'history' && stream.inputs[0]) {
    const [first, ...stills] = stream.inputs;
    const piece = cut(first, track, span);
    if (stream.needs === 'frame') return { ...stream, inputs: [piece] };
    const inPlace = filtered([piece], `setpts=PTS+floor(0.5+${seconds(span.start)}/TB)`);
    return filtered([filtered([inPlace, ...stills], stream.filter)], 'setpts=PTS-STARTPTS');
  }
  const prefix = track === 'a' ? 'a' : '';
  const range = `start=${seconds(span.start)}:duration=${seconds(span.duration)}`;
  return filtered([stream], `${prefix}trim=${range},${prefix}setpts=PTS-STARTPTS`);
}

/** The ffmpeg arguments that open the inputs and map the streams, in order, to the next output. */
export function compile(outputs: Stream[]): string[] {
  const inputs: string[][] = [];
  const chains: string[] = [];

  function open(args: string[]): number {
    if (inputs.length >= MAX_INPUTS) {
      throw badRequest(`A video is limited to ${MAX_INPUTS} pieces of picture and sound`);
    }
    return inputs.push(args) - 1;
  }

  function chain(labels: string, filter: string): string {
    const id = `s${chains.length}`;
    chains.push(`${labels}${filter.replaceAll('@', id)}[${id}]`);
    return `[${id}]`;
  }

  function labelOf(stream: Stream): string {
    if (stream.kind === 'filter') return chain(stream.inputs.map(labelOf).join(''), stream.filter);
    if (stream.kind === 'still') return `[${open(['-i', stream.name])}:v]`;
    // Each use opens the file anew. Sharing one decoder would pile up the frames that a later piece is waiting for.
    const { start, duration } = stream.span;
    const seek = start > 0 ? ['-ss', seconds(start)] : [];
    const index = open([...CONTAINERS_ONLY, ...seek, '-t', seconds(duration), '-i', `file:${stream.path}`]);
    if (stream.track === 'v') return `[${index}:v:0]`;
    // Sound that starts late or ends early would shift all that is spliced after it.
    return chain(`[${index}:a:0]`, `aresample=48000:async=1:first_pts=0,apad,atrim=duration=${seconds(duration)}`);
  }

  const maps = outputs.flatMap((stream) => ['-map', labelOf(stream)]);
  return [...inputs.flat(), '-filter_complex', chains.join(';'), ...maps];
}

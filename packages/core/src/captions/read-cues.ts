import { fail } from '../error.js';
import { jsonFaultOf } from '../json-fault.js';
import { loadCode } from '../load-code.js';
import type { Cue, CuePlace } from './cue.js';
import { transcriptCues } from './transcript.js';

type ParsedCue = CuePlace & { id: string; startTime: number; endTime: number; text: string };

/** The package's own types import without extensions, and so come out empty under Node's resolution. */
interface Parser {
  parseText(text: string, options: { type: 'vtt' | 'srt' }): Promise<{ cues: ParsedCue[] }>;
}

async function loadParser(): Promise<Parser> {
  const module: unknown = await loadCode('the parser for captions', () => import('media-captions'));
  return module as Parser;
}

async function vttCues(text: string): Promise<Cue[]> {
  const { parseText } = await loadParser();
  // A browser takes any line with an arrow for the start of a cue. The parser needs a gap before it, and spaces round it.
  const lines = text.split(/\r\n?|\n/).map((line, at, all) => {
    const isAfterText = all[at - 1] && (at < 2 || all[at - 2]);
    const gap = isAfterText ? '\n' : '';
    return line.includes('-->') ? gap + line.replace(/\s*-->\s*/, ' --> ') : line;
  });
  // It would also take a first line such as "line: busy" for settings, which an empty tag prevents.
  const guarded = lines
    .join('\n')
    .replace(/(-->.*\n)(?=\s*(region|vertical|line|position|size|align)[:=])/g, '$1<c></c>');
  const { cues } = await parseText(guarded, { type: 'vtt' });
  return cues.map((cue) => {
    const { line, snapToLines, lineAlign, position, positionAlign, size, align, vertical } = cue;
    const place = { snapToLines, line, lineAlign, position, positionAlign, size, align, vertical };
    return { id: cue.id, start: cue.startTime, end: cue.endTime, text: cue.text, place };
  });
}

/** SRT has no escapes, so only its few tags are markup. Many tools add the codes of another format, in braces. */
function srtCue(start: number, end: number, written: string): Cue {
  const text = written
    .replace(/\{\\[^}]*\}|<\/?font\b[^>]*>/gi, '')
    .replace(/<\/?[biu]>/gi, (tag) => tag.toLowerCase())
    .replace(/<(?!\/?[biu]>)/g, '&lt;');
  return { start, end, text, ...(/\{\\an[789]\}/.test(written) && { place: { line: 0 } }) };
}

async function srtCues(text: string): Promise<Cue[]> {
  const { parseText } = await loadParser();
  // The parser would take coordinates after the times for text, and a line of spaces for no gap between two cues.
  const lines = text
    .split(/\r\n?|\n/)
    .map((line) => line.trim().replace(/^([\d:,.]+)\s*-->\s*([\d:,.]+).*/, '$1 --> $2'));
  const { cues } = await parseText(lines.join('\n'), { type: 'srt' });
  return cues.map((cue) => srtCue(cue.startTime, cue.endTime, cue.text));
}

function segmentsIn(text: string, name: string): unknown[] {
  try {
    return JSON.parse(text);
  } catch {
    fail('decode', `The transcript ${name} is not valid JSON${jsonFaultOf(text)}.`);
  }
}

/** Reads WebVTT, SRT or Cloudinary's `.transcript`, which it tells apart by their contents. `name` is for its errors. */
export async function readCues(given: string, name: string): Promise<Cue[]> {
  const text = given.trimStart();
  if (text.startsWith('[')) {
    const segments = segmentsIn(text, name);
    const cues = transcriptCues(segments);
    // A video in which nobody speaks has a transcript all the same.
    const hasSpeech = segments.some((segment) => Object(segment).transcript !== '');
    return cues.length > 0 || !hasSpeech ? cues : fail('decode', `The transcript ${name} has no words with times.`);
  }
  const isVtt = text.startsWith('WEBVTT');
  const cues = await (isVtt ? vttCues(text) : srtCues(text));
  if (cues.length > 0 || (isVtt && !text.includes('-->'))) return cues;
  fail('decode', `${name} has no cue that can be read. Give WebVTT, SRT or a Cloudinary transcript.`);
}

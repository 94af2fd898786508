import { readOriginal } from '../image/open-asset.js';
import { notImplemented } from '../refusal.js';
import type { LayerStep, TextSource } from '../transformation/steps.js';
import type { Span } from './graph.js';
import type { Reel } from './reel.js';

/** Each cue is an input of ffmpeg. */
const MAX_CUES = 100;
const TIME = String.raw`(?:\d+:)?\d+:\d+[.,]\d+`;
const CUE = new RegExp(String.raw`^(${TIME}) +--> +(${TIME}).*\n((?:.+\n?)+)`, 'gm');

interface Cue {
  span: Span;
  text: string;
}

export const isSubtitles = ({ source }: LayerStep): boolean =>
  source.kind === 'other' && source.syntax.startsWith('subtitles:');

const secondsOf = (time: string): number =>
  time.split(':').reduce((total, part) => total * 60 + Number(part.replace(',', '.')), 0);

/** Reads SRT or WebVTT, without their markup. */
function readCues(file: string): Cue[] {
  return [...file.replace(/\r\n?/g, '\n').matchAll(CUE)].map(([, from = '', to = '', text = '']) => ({
    span: { start: secondsOf(from), duration: secondsOf(to) - secondsOf(from) },
    text: text.replace(/<[^>]*>/g, '').trim(),
  }));
}

/** Turns `l_subtitles[:font_size]:<file>` into a text layer for each cue: white and at the bottom by default. */
export async function cueLayers(base: Reel, step: LayerStep): Promise<{ layer: LayerStep; span: Span }[]> {
  const { clip, production } = base;
  const syntax = step.source.kind === 'other' ? step.source.syntax : '';
  const [, font = 'Arial', size, id] = /^subtitles:(?:([^:_]+)_([1-9]\d*):)?(.+\.(?:srt|vtt))$/i.exec(syntax) ?? [];
  if (!id) throw notImplemented(`l_${syntax}`);
  const name = { kind: 'asset', resourceType: 'raw', type: 'upload', publicId: id.replaceAll(':', '/') } as const;
  const file = await readOriginal(production.job, await production.job.findLayer(name));
  const cues = readCues(file.toString()).filter(({ span, text }) => text !== '' && span.start < clip.duration);
  if (cues.length > MAX_CUES) throw notImplemented(`l_subtitles with more than ${MAX_CUES} cues`);

  const fontSize = size ? Number(size) : Math.max(8, Math.round(clip.height / 18));
  const defaults = { co: 'white', g: 'south', y: `${Math.round(clip.height / 20)}`, c: 'fit', w: `${clip.width}` };
  const opening = { ...step.opening, params: { ...defaults, ...step.opening.params } };
  return cues.map(({ span, text }) => {
    const source: TextSource = { kind: 'text', text, parts: [text], font, size: fontSize, styles: ['center'] };
    return { layer: { ...step, source, opening }, span };
  });
}

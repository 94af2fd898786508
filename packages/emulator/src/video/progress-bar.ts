import { badRequest } from '../refusal.js';
import { evenSize, withVideo, type Clip } from './clip.js';
import { namedOptions, numberWithin } from './effect-options.js';
import { filtered, seconds, timed } from './graph.js';
import { parsePaint } from './paint.js';

/** A strip along one edge, and where it is when the share `done` of it has slid in. */
interface Edge {
  upright: boolean;
  position(done: string): string;
}

const BOTTOM: Edge = { upright: false, position: (done) => `x='w*(${done}-1)':y=H-h` };
const CLOCKWISE: Edge[] = [
  { upright: false, position: (done) => `x='w*(${done}-1)':y=0` },
  { upright: true, position: (done) => `x=W-w:y='h*(${done}-1)'` },
  { upright: false, position: (done) => `x='w*(1-${done})':y=H-h` },
  { upright: true, position: (done) => `x=0:y='h*(1-${done})'` },
];

/** `e_progressbar`: a bar along the bottom, or a frame that is drawn around the picture, as the video plays. */
export async function withProgressBar(clip: Clip, options: string[]): Promise<Clip> {
  const {
    type = 'bar',
    color = 'red',
    width = '10',
  } = namedOptions('progressbar', options, ['type', 'color', 'width']);
  if (type !== 'bar' && type !== 'frame') throw badRequest(`The type of e_progressbar is bar or frame, not ${type}`);
  const thickness = numberWithin('The width of e_progressbar', width, 1, 1000);
  const paint = await parsePaint(color);
  const edges = type === 'bar' ? [BOTTOM] : CLOCKWISE;
  const share = seconds(clip.duration / edges.length);
  const video = edges.reduce((under, { upright, position }, index) => {
    const size = evenSize({ width: upright ? thickness : clip.width, height: upright ? clip.height : thickness });
    const strip = filtered([], `color=${paint}:s=${size.width}x${size.height},trim=end_frame=1`);
    return timed(under, `overlay=${position(`clip(t/${share}-${index},0,1)`)}`, strip);
  }, clip.video);
  return withVideo(clip, video);
}

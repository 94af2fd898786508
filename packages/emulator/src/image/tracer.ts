import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Swatch } from './palette.js';
import type { Raster } from './raster.js';

/** imagetracerjs' options, under its names. */
export interface TracerOptions {
  pal: Swatch[];
  colorquantcycles: number;
  /** Outlines with fewer points than this are dropped. */
  pathomit: number;
  /** The squared error allowed for a line, and for a curve. */
  ltres: number;
  qtres: number;
  rightangleenhance: boolean;
}

/** A line to the second point, or a curve through it to the third. */
export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
  x3?: number;
  y3?: number;
}

export interface Trace {
  palette: Swatch[];
  /** The outlines of each palette colour, holes included. */
  layers: { segments: Segment[] }[][];
}

// Inline, so that the worker is found alike from the TypeScript source, the build and a user's bundle.
const WORKER_SOURCE = `
  const { parentPort, workerData: { library, raster, options } } = require('node:worker_threads');
  parentPort.postMessage(require(library).imagedataToTracedata(raster, options));
`;

/** Traces in a worker thread: it can take seconds, during which the server must go on answering. */
export async function trace(raster: Raster, options: TracerOptions): Promise<Trace> {
  const library = createRequire(import.meta.url).resolve('imagetracerjs');
  const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [], workerData: { library, raster, options } });
  const [result] = (await once(worker, 'message')) as [Trace];
  return result;
}

import { fail, withDuration } from '@cld-elements/core';
import { contextOf, createCanvas } from '../../base/canvas.js';
import type { FramePipeline } from './frame-pipeline.js';

/** `photo-2026-01-31-23-59-59.jpg`, in local time. */
export const captureName = (kind: string, extension: string): string =>
  `${kind}-${new Date().toLocaleString('sv').replace(/\D/g, '-')}.${extension}`;

/** Firefox writes a header of some 200 bytes even when it has no frame. */
const holdsFrame = (...parts: Blob[]): boolean => parts.reduce((sum, { size }) => sum + size, 0) > 512;

interface Take {
  recorder: MediaRecorder;
  parts: Blob[];
  /** Resolves once the recorder has stopped. */
  file: Promise<File>;
}

function extensionFor(type: string): string {
  if (type.includes('mp4')) return 'mp4';
  return type.includes('matroska') ? 'mkv' : 'webm';
}

function fileOf(parts: Blob[], kind: string): File {
  const type = (parts[0]?.type || 'video/webm').replace(/;.*/, '');
  return new File(parts, captureName(kind, extensionFor(type)), { type });
}

function record(stream: MediaStream, kind: string): Take {
  const recorder = new MediaRecorder(stream, { videoBitsPerSecond: 5e6 });
  const parts: Blob[] = [];
  recorder.ondataavailable = ({ data }) => {
    if (data.size > 0) parts.push(data);
  };
  const file = new Promise<File>((resolve) => {
    recorder.onstop = () => resolve(fileOf(parts, kind));
  });
  // In slices, which the browser can keep out of memory.
  recorder.start(1000);
  return { recorder, parts, file };
}

async function finish({ recorder, file }: Take): Promise<File> {
  if (recorder.state !== 'inactive') recorder.stop();
  try {
    return await withDuration(await file);
  } catch {
    // It plays without one, and is not to be lost over it.
    return file;
  }
}

/** A recording of what a pipeline draws, and optionally of an unprocessed stream beside it, in the browser's own format. */
export class Recording {
  readonly #began = performance.now();
  readonly #processed: Take;
  readonly #original?: Take;
  readonly #picture: MediaStream;
  /** Counted in calls, since time also passes while the page is too busy to draw. */
  #patience = 30;

  constructor(
    private readonly pipeline: FramePipeline,
    audio: MediaStreamTrack[],
    original?: MediaStream,
  ) {
    const { canvas } = pipeline;
    if (!canvas || !pipeline.drawn) fail('not-ready', 'There is no picture to record yet.');
    if (!window.MediaRecorder) fail('not-ready', 'This browser cannot record video.');
    // A copy, because the pipeline's own canvas is replaced when its context is lost. Video has no transparency.
    const copy = createCanvas(canvas.width, canvas.height);
    const context = contextOf(copy, { alpha: false });
    pipeline.onFrame = (frame) => {
      context.fillRect(0, 0, copy.width, copy.height);
      context.drawImage(frame, 0, 0, copy.width, copy.height);
    };
    // The stream opens with what the canvas holds, and that frame becomes the video's poster.
    pipeline.onFrame(canvas);
    this.#picture = copy.captureStream();
    this.#processed = record(new MediaStream([...this.#picture.getTracks(), ...audio]), 'video');
    this.#original = original && record(original, 'original');
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  /** Whether a limit is reached. On a busy page it can pass before the first frame, which is then waited for. */
  isDue(limit: number): boolean {
    if (this.seconds < limit) return false;
    const { recorder, parts } = this.#processed;
    if (holdsFrame(...parts) || recorder.state === 'inactive' || this.#patience === 0) return true;
    this.#patience--;
    recorder.requestData();
    return false;
  }

  async stop(): Promise<{ file: File; original?: File }> {
    this.pipeline.onFrame = undefined;
    const [file, original] = await Promise.all([finish(this.#processed), this.#original && finish(this.#original)]);
    for (const track of this.#picture.getTracks()) track.stop();
    if (!holdsFrame(file)) fail('invalid-file', 'The recording was too short to hold a frame.');
    return { file, original };
  }
}

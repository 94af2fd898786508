import { fail } from '@cld-elements/core';
import { create } from '../../base/create.js';
import type { FramePipeline } from './frame-pipeline.js';

/** `photo-2026-01-31-23-59-59.jpg`, in local time. */
export const captureName = (kind: string, extension: string): string =>
  `${kind}-${new Date().toLocaleString('sv').replace(/\D/g, '-')}.${extension}`;

/** Firefox writes a header of some 200 bytes even when it has no frame. */
const holdsFrame = (...parts: Blob[]): boolean => parts.reduce((sum, { size }) => sum + size, 0) > 512;

type Take = [MediaRecorder, file: Promise<File>, parts: Blob[]];

function record(stream: MediaStream, kind: string): Take {
  const recorder = new MediaRecorder(stream, { videoBitsPerSecond: 5e6 });
  const parts: Blob[] = [];
  recorder.ondataavailable = ({ data }) => data.size && parts.push(data);
  const file = new Promise<File>((resolve) => {
    recorder.onstop = () => {
      const type = (parts[0]?.type || 'video/webm').replace(/;.*/, '');
      resolve(
        new File(parts, captureName(kind, type.includes('mp4') ? 'mp4' : type.includes('matroska') ? 'mkv' : 'webm'), {
          type,
        }),
      );
    };
  });
  // In slices, which the browser can keep out of memory.
  recorder.start(1000);
  return [recorder, file, parts];
}

/** A recording of what a pipeline draws, and optionally of an unprocessed stream beside it, in the browser's own format. */
export class Recording {
  readonly #began = performance.now();
  readonly #recorders: [processed: Take, ...original: Take[]];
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
    const copy = create('canvas', { width: canvas.width, height: canvas.height });
    const context = copy.getContext('2d', { alpha: false });
    pipeline.onFrame = (frame) => {
      context?.fillRect(0, 0, copy.width, copy.height);
      context?.drawImage(frame, 0, 0, copy.width, copy.height);
    };
    // The stream opens with what the canvas holds, and that frame becomes the video's poster.
    pipeline.onFrame(canvas);
    this.#picture = copy.captureStream();
    this.#recorders = [
      record(new MediaStream([...this.#picture.getTracks(), ...audio]), 'video'),
      ...(original ? [record(original, 'original')] : []),
    ];
  }

  get seconds(): number {
    return (performance.now() - this.#began) / 1000;
  }

  /** Whether a limit is reached. On a busy page it can pass before the first frame, which is then waited for. */
  isDue(limit: number): boolean {
    if (this.seconds < limit) return false;
    const [[recorder, , parts]] = this.#recorders;
    if (holdsFrame(...parts) || recorder.state === 'inactive' || this.#patience-- <= 0) return true;
    recorder.requestData();
    return false;
  }

  async stop(): Promise<[processed: File, original?: File]> {
    this.pipeline.onFrame = undefined;
    for (const [recorder] of this.#recorders) if (recorder.state !== 'inactive') recorder.stop();
    const [processed, original] = await Promise.all(this.#recorders.map(([, file]) => file));
    for (const track of this.#picture.getTracks()) track.stop();
    return processed && holdsFrame(processed)
      ? [processed, original]
      : fail('invalid-file', 'The recording was too short to hold a frame.');
  }
}

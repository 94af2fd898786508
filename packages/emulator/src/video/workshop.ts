import { spawn } from 'node:child_process';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { RenderJob } from '../delivery/rendition.js';
import { toSharp, type Raster } from '../image/raster.js';
import { badRequest, codeOf } from '../refusal.js';
import { findFfmpeg } from './find-ffmpeg.js';
import { compile, type Stream } from './graph.js';

const QUIET = ['-nostdin', '-hide_banner', '-loglevel', 'error', '-y'];

/** A temporary folder in which one job runs ffmpeg. Files in it go by plain names, which need no escaping. */
export class Workshop {
  #stills = 0;

  private constructor(
    private readonly folder: string,
    private readonly closing: AbortSignal,
  ) {}

  static async use<T>(job: RenderJob, work: (workshop: Workshop) => Promise<T>): Promise<T> {
    await mkdir(job.scratchPath);
    try {
      return await work(new Workshop(job.scratchPath, job.closing));
    } finally {
      await rm(job.scratchPath, { recursive: true, force: true });
    }
  }

  async still(raster: Raster): Promise<Stream> {
    const name = `still${this.#stills}.png`;
    this.#stills += 1;
    await writeFile(join(this.folder, name), await toSharp(raster).png({ compressionLevel: 1 }).toBuffer());
    return { kind: 'still', name };
  }

  async read(name: string): Promise<Buffer> {
    return readFile(join(this.folder, name));
  }

  /** Resolves to the file that ffmpeg wrote, which is empty if the streams had no frame to give. */
  async encode(streams: Stream[], options: string[], name: string): Promise<Buffer> {
    await rm(join(this.folder, name), { force: true });
    await this.#run([...QUIET, ...compile(streams), '-map_metadata', '-1', '-map_chapters', '-1', ...options, name]);
    return this.read(name).catch((error: unknown) => {
      if (codeOf(error) !== 'ENOENT') throw error;
      return Buffer.alloc(0);
    });
  }

  async #run(args: string[]): Promise<void> {
    const program = await findFfmpeg();
    this.closing.throwIfAborted();
    const child = spawn(program, args, {
      cwd: this.folder,
      stdio: ['ignore', 'ignore', 'pipe'],
      signal: this.closing,
      killSignal: 'SIGKILL',
    });
    let log = '';
    let failure: Error | undefined;
    child.stderr.on('data', (text: Buffer) => {
      log = (log + text.toString()).slice(-600);
    });
    child.on('error', (error) => {
      failure = error;
    });
    // Even a killed process is waited for, so that its folder is not removed under it.
    const code = await new Promise<number | null>((resolve) => child.on('close', resolve));
    if (failure) throw failure;
    if (code === null) throw new Error(`ffmpeg was stopped by ${child.signalCode}`);
    const reason = log.replace(/file:.+?: /g, '').replace(/\s+/g, ' ');
    if (code !== 0) throw badRequest(`Cannot process the video: ${reason.trim()}`);
  }
}

import { access, chmod, constants, stat } from 'node:fs/promises';
import { delimiter, dirname, join, resolve } from 'node:path';
import { messageOf } from '../refusal.js';

const programName = (name: string): string => (process.platform === 'win32' ? `${name}.exe` : name);

async function isProgram(path: string): Promise<boolean> {
  try {
    await access(path, constants.X_OK);
    return (await stat(path)).isFile();
  } catch {
    return false;
  }
}

async function searchPath(name: string): Promise<string | undefined> {
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(Boolean)) {
    const path = resolve(folder, programName(name));
    if (await isProgram(path)) return path;
  }
  return undefined;
}

const lastResort =
  "Using a third party's copy of ffmpeg from 2018, from the npm package @ffmpeg-installer/ffmpeg. For a current one, run " +
  '"apt-get install ffmpeg" or "micromamba install -c conda-forge ffmpeg".';
let hasWarned = false;

async function packagedFfmpeg(): Promise<string> {
  try {
    const { path } = (await import('@ffmpeg-installer/ffmpeg')).default;
    // The package sets this bit in an install script, which many people turn off.
    if (!(await isProgram(path))) await chmod(path, 0o755);
    if (!hasWarned) console.warn(lastResort);
    hasWarned = true;
    return path;
  } catch (cause) {
    throw new Error(`Video needs ffmpeg: install it, or set FFMPEG_PATH. (${messageOf(cause)})`, { cause });
  }
}

/** The path of the ffmpeg in use: `FFMPEG_PATH`, else the one on `PATH`, else the one installed with this package. */
export async function findFfmpeg(): Promise<string> {
  const chosen = process.env.FFMPEG_PATH;
  if (!chosen) return (await searchPath('ffmpeg')) ?? packagedFfmpeg();
  const path = (await isProgram(chosen)) ? resolve(chosen) : await searchPath(chosen);
  if (!path) throw new Error(`FFMPEG_PATH is ${chosen}, which is not an executable file.`);
  return path;
}

/** The ffprobe that belongs to an ffmpeg. The packaged one has none. */
export async function ffprobeBeside(ffmpeg: string): Promise<string | undefined> {
  const path = join(dirname(ffmpeg), programName('ffprobe'));
  return (await isProgram(path)) ? path : undefined;
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { findFfmpeg } from '@cld-elements/emulator';
import { scratch } from './browser.js';

const side = 16;
const rate = 10;

/** A rolling HLS playlist that ffmpeg writes from frames as they come. `serve` answers 404 until there is one. */
export async function liveStream({ segments }) {
  const folder = await scratch();
  const input = `-f rawvideo -pix_fmt gray -s ${side}x${side} -r ${rate} -probesize 32 -i -`;
  const output = `-pix_fmt yuv420p -tune zerolatency -g ${rate} -hls_time 1 -hls_list_size ${segments} -hls_flags temp_file`;
  const args = `-v error ${input} ${output} show.m3u8`.split(' ');
  const ffmpeg = spawn(await findFfmpeg(), args, { cwd: folder, stdio: ['pipe', 'ignore', 'inherit'] });
  const ended = once(ffmpeg, 'close');
  const film = (seconds) => ffmpeg.stdin.write(Buffer.alloc(side * side * rate * seconds, 128));
  let timer;

  async function end() {
    clearInterval(timer);
    ffmpeg.stdin.end();
    await ended;
  }
  return {
    /** Begins as if it had run for so many seconds. */
    begin(seconds) {
      film(seconds);
      timer = setInterval(film, 1000, 1);
    },
    end,
    async serve({ url }, response) {
      const body = await readFile(join(folder, basename(url))).catch(() => undefined);
      response.writeHead(body ? 200 : 404, { 'cache-control': 'no-store' }).end(body);
    },
    close: () => end().then(() => rm(folder, { recursive: true })),
  };
}

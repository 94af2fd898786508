import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { before, describe, it } from 'node:test';
import fc from 'fast-check';
import { withDuration } from '@cld-elements/core';
import { findFfmpeg } from '@cld-elements/emulator';

describe("a duration written into ffmpeg's own live stream", () => {
  let ffmpeg;
  before(async () => (ffmpeg = await findFfmpeg()));

  const encode = (seconds, ...output) => {
    const input = ['-f', 'lavfi', '-i', `testsrc=s=64x48:r=25:d=${seconds}`];
    return execFileSync(ffmpeg, ['-v', 'error', ...input, ...output, '-'], { maxBuffer: 1e8 });
  };
  const live = (seconds) => encode(seconds, '-c:v', 'libvpx', '-live', '1', '-f', 'matroska');
  const mended = async (bytes) => Buffer.from(await (await withDuration(new File([bytes], 'a.webm'))).arrayBuffer());
  /** The duration that the header states, and a digest of every frame. */
  function read(input) {
    const { stdout, stderr } = spawnSync(ffmpeg, ['-i', '-', '-f', 'md5', '-'], { input, encoding: 'utf8' });
    return [/Duration: (\S+),/.exec(stderr)?.[1], stdout];
  }

  it('is what ffmpeg reads, and no frame changes', async () => {
    const stream = live(3);
    const [stated, frames] = read(stream);
    assert.equal(stated, 'N/A');
    assert.deepEqual(read(await mended(stream)), ['00:00:03.00', frames]);
  });

  it('is right for a file that is read in several windows', async () => {
    const stream = encode(80, '-c:v', 'rawvideo', '-pix_fmt', 'yuv420p', '-live', '1', '-f', 'matroska');
    assert.ok(stream.length > 9e6);
    assert.equal(read(await mended(stream))[0], '00:01:20.00');
  });

  it('leaves alone a file that has one, and any other format', async () => {
    const once = await mended(live(1));
    for (const bytes of [once, encode(1, '-movflags', 'frag_keyframe+empty_moov', '-f', 'mp4'), Buffer.alloc(0)]) {
      assert.ok((await mended(bytes)).equals(bytes));
    }
  });

  it('ends, and loses nothing, on a file that is cut off anywhere', () => {
    const stream = live(1);
    return fc.assert(
      fc.asyncProperty(fc.nat(stream.length), async (length) => {
        assert.ok((await mended(stream.subarray(0, length))).length >= length);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readCues } from '@cld-elements/core';
import { findFfmpeg } from '@cld-elements/emulator';

const corpus = process.env.CLD_CORPUS;
const pathOf = (name) => join(corpus, 'awkward', name);
const spoken = [
  [0, 3, 'Café one'],
  [3, 6, 'Two'],
];

async function timesAndTexts(text, name) {
  return (await readCues(text, name)).map(({ start, end, text }) => [start, end, text]);
}

describe("other people's captions", { skip: !corpus && 'Set CLD_CORPUS' }, () => {
  for (const name of ['subtitles.srt', 'top-cue.vtt']) {
    it(`reads ${name}, and what ffmpeg makes of it`, async () => {
      assert.deepEqual(await timesAndTexts(readFileSync(pathOf(name), 'utf8'), name), spoken);
      for (const format of ['srt', 'webvtt']) {
        const args = ['-v', 'error', '-i', pathOf(name), '-f', format, '-'];
        const converted = execFileSync(await findFfmpeg(), args, { encoding: 'utf8' });
        assert.deepEqual(await timesAndTexts(converted, name), spoken, format);
      }
    });
  }

  it('keeps the place of a cue', async () => {
    const [{ place }] = await readCues(readFileSync(pathOf('top-cue.vtt'), 'utf8'), 'top-cue.vtt');
    assert.deepEqual([place.line, place.position, place.size, place.align], [0, 20, 40, 'start']);
  });
});

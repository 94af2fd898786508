import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { test } from 'node:test';
import { assertRefused, bytesOf, clientOf } from '../../packages/emulator/src/testing/client.js';
import { WHITE } from '../../packages/emulator/src/testing/images.js';
import { scratchEmulator } from '../../packages/emulator/src/testing/scratch.js';

const corpus = process.env.CLD_CORPUS;
assert.ok(corpus, 'Set CLD_CORPUS to the folder that holds pdf/.');

const PAGES = {
  'minimal-document': 1,
  'pdflatex-4-pages': 4,
  'habibi-rotated': 4,
  'GeoTopo-komprimiert': 117,
  'libreoffice-form': 1,
};
const ENCRYPTED = 'libreoffice-writer-password.pdf';

const emulator = await scratchEmulator({ media: join(corpus, 'pdf') });
const { get, image, post } = clientOf(emulator);

for (const [name, pages] of Object.entries(PAGES)) {
  test(`${name} has ${pages} pages, and its last looks the same when cut out or repacked`, async () => {
    await assertRefused(get(`pg_9999/${name}.jpg`), 400, new RegExp(`only has ${pages} pages`));
    const last = await image(`dn_50,pg_${pages}/${name}.png`);
    assert.ok(last.inkOn(WHITE).width > 5, 'The page is not blank');
    for (const [steps, count] of [
      [`pg_${pages}-`, 1],
      ['q_auto', pages],
    ] as const) {
      const copy = await emulator.addAsset({
        publicId: 'copy',
        bytes: await bytesOf(await get(`${steps}/${name}.pdf`)),
      });
      assert.equal(copy.pages, count);
      assert.deepEqual((await image(`dn_50,pg_${count}/copy.png`)).inkOn(WHITE), last.inkOn(WHITE));
    }
  });
}

test('rotated pages are drawn as they are displayed', async () => {
  const sizes = await Promise.all(
    [1, 2, 3, 4].map(async (n) => (await image(`dn_20,pg_${n}/habibi-rotated.png`)).size),
  );
  assert.deepEqual(
    sizes.map(([width, height]) => width > height),
    [true, false, true, false],
  );
});

test('the encrypted file is refused by name', async () => {
  assert.deepEqual(
    emulator.skipped.map(({ path }) => basename(path)),
    [ENCRYPTED],
  );
  assert.match(emulator.skipped[0]!.reason, /Password-protected/);
  const bytes = await readFile(join(corpus, 'pdf', ENCRYPTED));
  await assertRefused(post(bytes, { upload_preset: 'demo' }, { path: 'image/upload' }), 400, /Password-protected/);
});

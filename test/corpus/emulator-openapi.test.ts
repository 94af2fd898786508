import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { CHUNK, clientOf } from '../../packages/emulator/src/testing/client.js';
import { scratchEmulator, scratchFolder } from '../../packages/emulator/src/testing/scratch.js';
import { sdkFor } from '../../packages/emulator/src/testing/sdk.js';

const corpus = process.env.CLD_CORPUS;
assert.ok(corpus, 'Set CLD_CORPUS to the folder that holds api/, pdf/ and photos/.');

const spec = parse(await readFile(join(corpus, 'api/asset-management.openapi.yml'), 'utf8'));
const ajv = new Ajv2020({
  strict: false,
  allErrors: true,
  formats: {
    uri: URL.canParse,
    date: /^\d{4}-\d\d-\d\d$/,
    float: true,
    'date-time': /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/,
    int64: true,
  },
}).addSchema({ components: spec.components }, 'spec');

/** The schemas require almost nothing, so `{}` would pass: `present` names the members that must be there too. */
function assertMatches(schema: string, reply: object, present = ''): void {
  assert.ok(ajv.validate(`spec#/components/schemas/${schema}`, reply), ajv.errorsText());
  for (const name of present.split(' ').filter(Boolean)) {
    assert.ok(name in spec.components.schemas[schema].properties, `${schema} has no ${name}`);
    assert.ok(name in reply, `The reply lacks ${name}`);
  }
}

const RESOURCE =
  'asset_id public_id version resource_type type created_at bytes asset_folder display_name url secure_url';
const UPLOAD = `${RESOURCE} version_id signature tags etag placeholder original_filename api_key`;

const emulator = await scratchEmulator();
const { uploader, api } = await sdkFor(emulator);
const large = Buffer.alloc(CHUNK + 1, 'data');

test('the validator rejects a wrong reply', () => {
  assert.throws(() => assertMatches('upload_response', { version: '1' }), /must be integer/);
});

test('image, PDF and raw uploads match upload_response', async () => {
  const options = { tags: ['space'], context: { alt: 'A rocket' }, folder: 'corpus' };
  const image = await uploader.upload(join(corpus, 'photos/rocket.jpg'), options);
  assertMatches('upload_response', image, `${UPLOAD} width height format context`);
  assert.deepEqual([image.width, image.height, image.format], [640, 427, 'jpg']);
  const pdf = join(corpus, 'pdf/minimal-document.pdf');
  const document = await uploader.upload(pdf, { resource_type: 'auto' });
  assertMatches('upload_response', document, UPLOAD);
  assert.deepEqual([document.resource_type, document.format], ['image', 'pdf']);
  assertMatches('upload_response', await uploader.upload(pdf, { resource_type: 'raw' }), UPLOAD);
});

test('chunk replies match', async () => {
  assertMatches('non_final_chunk_upload_response', await (await clientOf(emulator).postChunk('id', large, 0)).json());
  const path = join(await scratchFolder({ 'large.bin': large }), 'large.bin');
  const result = await new Promise<object>((resolve, reject) => {
    uploader.upload_large(path, { chunk_size: CHUNK }, (error, done) => (done ? resolve(done) : reject(error)));
  });
  assertMatches('upload_response', result, UPLOAD);
});

test('details, lists, destroy and errors match', async () => {
  const options = { tags: ['cats'], context: { alt: 'A cat' }, folder: 'pets' };
  const { public_id: id } = await uploader.upload(join(corpus, 'photos/chelsea.png'), options);
  await uploader.upload(join(corpus, 'photos/coffee.png'), options);
  assertMatches('info', await api.resource(id), `${RESOURCE} width height format tags context derived`);
  const paging = { max_results: 1, tags: true, context: true };
  for (const list of [
    await api.resources({ type: 'upload', prefix: 'pets/', ...paging }),
    await api.resources_by_tag('cats', paging),
    await api.resources_by_asset_folder('pets', paging),
  ]) {
    assertMatches('list_response', list, 'resources next_cursor');
    assertMatches('info', list.resources[0]!, `${RESOURCE} tags context`);
  }
  assertMatches('destroy_response', await uploader.destroy(id), 'result');
  assertMatches('destroy_response', await uploader.destroy(id), 'result');
  assertMatches('api_error', await (await clientOf(emulator).post(undefined, {})).json());
});

test('usage, moderation, versions and restoring match', async () => {
  const options = { public_id: 'kept', backup: true, moderation: 'manual' };
  const first = await uploader.upload(join(corpus, 'photos/chelsea.png'), options);
  await uploader.upload(join(corpus, 'photos/coffee.png'), options);
  const reviewed = await api.update('kept', { moderation_status: 'approved' });
  assertMatches('info', reviewed, `${RESOURCE} moderation moderation_kind moderation_status backup`);
  assertMatches('info', await api.resource('kept', { versions: true }), 'versions');
  const restored = await api.restore_by_asset_ids([first.asset_id], { versions: [first.version_id] });
  assertMatches('info', restored[first.asset_id], RESOURCE);
  assertMatches('usage_response', await api.usage(), 'plan transformations bandwidth storage resources media_limits');
});

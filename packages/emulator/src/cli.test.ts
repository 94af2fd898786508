import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { parseCommandLine } from './cli-options.js';
import { startEmulator, type EmulatorOptions } from './index.js';
import { clientOf, jsonOf } from './testing/client.js';
import { quadrants } from './testing/images.js';
import { scratchCli, scratchEmulator, scratchFolder } from './testing/scratch.js';

test('the flags take effect, the secret stays out of the output, and a signal stops it cleanly', async () => {
  const png = await quadrants();
  const media = await scratchFolder({ 'shop/hat.png': png, 'broken.png': 'not an image' });
  const cli = await scratchCli([
    ...['--media', media, '--cloud', 'acme', '--secret', 'hush', '--resource-list'],
    ...['--named', 'small=w_20', '--preset', 'shop={"unsigned":true,"tags":["shop"]}'],
  ]);
  const { image, post } = clientOf({ url: cli.url, cloudName: 'acme' });
  assert.deepEqual((await image('t_small/shop/hat')).size, [20, 10]);
  await jsonOf(post(png, { upload_preset: 'shop' }));
  assert.equal((await jsonOf(fetch(`${cli.url}/acme/image/list/shop.json`))).resources.length, 2);
  assert.match(cli.output, /Skipped .*broken\.png: Not a readable image/);
  assert.doesNotMatch(cli.output, /hush/);
  assert.equal(await cli.stop('SIGTERM'), 0);
});

test('--help succeeds, and a mistake fails without a stack trace', async () => {
  const [help, mistake] = await Promise.all([scratchCli(['--help']), scratchCli(['--prot', '1'])]);
  assert.deepEqual([await help.exited, await mistake.exited], [0, 1]);
  assert.match(help.output, /^Usage: cld-emulator/);
  assert.match(mistake.output, /^cld-emulator: Unknown option '--prot'.*\nRun cld-emulator --help for the options.\n$/);
  assert.throws(() => parseCommandLine(['--port', 'x']), /--port takes a whole number/);
  assert.throws(() => parseCommandLine(['--preset', 'a=[1]']), /JSON object/);
});

test('options that cannot work are refused at the start', async () => {
  const taken = Number(new URL((await scratchEmulator()).url).port);
  const mistakes: [object, RegExp][] = [
    [{ port: taken }, /Port \d+ is in use/],
    [{ media: join(await scratchFolder(), 'absent') }, /Cannot read the media folder/],
    [{ cloud: 'a/b' }, /cloud name/],
    [{ tokenKey: 'xyz' }, /hex/],
    [{ fetchAllow: ['https://example.com'] }, /host\[:port\]/],
    [{ namedTransformations: { a: 'w_abc' } }, /"a" is invalid: Invalid width/],
    [{ cloudName: 'acme' }, /Unknown option "cloudName"/],
  ];
  for (const [options, reason] of mistakes) await assert.rejects(startEmulator(options as EmulatorOptions), reason);
});

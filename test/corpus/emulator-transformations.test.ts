import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { PDFDocument } from '@cantoo/pdf-lib';
import sharp from 'sharp';
import { parseDeliveryUrl } from '../../packages/emulator/src/delivery/delivery-url.js';
import { bytesOf } from '../../packages/emulator/src/testing/client.js';
import { quadrants, waves } from '../../packages/emulator/src/testing/images.js';
import { scratchEmulator, scratchOrigin } from '../../packages/emulator/src/testing/scratch.js';
import { film } from '../../packages/emulator/src/testing/videos.js';

const corpus = process.env.CLD_CORPUS;
assert.ok(corpus, 'Set CLD_CORPUS to the folder that holds urls/.');

/** Every transformation that must get 400, with what is wrong with it and the words that the refusal must have. */
const INVALID = new Map<string, { reason: string; error: RegExp }>([
  ['w_abc', { reason: 'A width is a number or an expression', error: /Invalid width/ }],
  ['e_sepia:-10', { reason: 'The level runs from 1 to 100', error: /sepia:-10/ }],
  ['e_blur_region:5000,g_ocr_text', { reason: 'The strength runs from 1 to 2000', error: /blur_region:5000/ }],
  ['r_$v', { reason: '$v is never set', error: /Undefined variable/ }],
  ['r_10:20:$v', { reason: '$v is never set', error: /Undefined variable/ }],
  ['r_10:20:$v:40', { reason: '$v is never set', error: /Undefined variable/ }],
  [
    'c_scale,l_text:Arial_18:$(start)Hello%20$(name)$(ext)%252C%20%24%28no%20%29%20%24%28%20no%29$(end)',
    { reason: 'The variables in the text are never set', error: /Undefined variable/ },
  ],
  [
    'if_ar_lt_0.7/c_fill,h_120,w_80/if_else/c_fill,h_90,w_100',
    { reason: 'A condition in a component of its own must be closed', error: /no matching if_end/ },
  ],
]);

const LAYER_IDS = [
  ...['sample', 'somepid', 'cloudinary_icon', 'modern-art', 'logo-big', 'watch', 'watch-no-bg'],
  ...['samples/breakfast', 'images/city-skyline'],
];
const NAMES = ['blip', 'blop', 'blip blop', 'foobar', '_foobar', 'hat-transform', 'grid-maker'];

interface Case {
  resourceType: string;
  transformation: string;
  /** Each extension that it is written with, or the empty string for none. */
  endings: Set<string>;
}

/** One case for each distinct pair of a resource type and a transformation, valid or not. */
async function readCases(path: string): Promise<Case[]> {
  const entries: { url: string }[] = JSON.parse(await readFile(path, 'utf8'));
  const cases = new Map<string, Case>();
  for (const { url } of entries) {
    const [, resourceType, type, rest] = /\/(image|video)\/(\w+)\/+([^?]+)/.exec(url) ?? [];
    if (!resourceType) continue;
    const parsed = parseDeliveryUrl(`${resourceType}/${type === 'fetch' ? type : 'upload'}/${rest}`);
    const { transformation, format } = parsed;
    if (!transformation) continue;
    const key = `${resourceType} ${transformation}`;
    const found = cases.get(key) ?? { resourceType, transformation, endings: new Set<string>() };
    found.endings.add(format ? `.${format}` : '');
    cases.set(key, found);
  }
  return [...cases.values()];
}

async function twelvePages(): Promise<Buffer> {
  const document = await PDFDocument.create();
  for (let page = 1; page <= 12; page++) document.addPage([72, 96]).drawText(`${page}`);
  return Buffer.from(await document.save());
}

const logo = await quadrants(60, 30);
const origin = await scratchOrigin((_, response) => response.end(logo));
const emulator = await scratchEmulator({
  fetchAllow: [origin],
  renderWait: 120_000,
  namedTransformations: Object.fromEntries(NAMES.map((name) => [name, 'c_fill,h_80,w_120'])),
});
const clip = await film('testsrc=s=96x64:r=25:d=5;sine=d=5');
const samples = [
  {
    publicId: 'photo',
    bytes: await sharp(await waves())
      .jpeg()
      .toBuffer(),
    context: { my_file: '3' },
  },
  { publicId: 'pages', bytes: await twelvePages() },
  { publicId: 'frames', bytes: await film('testsrc=s=48x32:r=3:d=1', 'gif') },
  { publicId: 'clip', bytes: clip },
  { publicId: 'cat', bytes: clip },
  { publicId: 'ul-video.srt', bytes: Buffer.from('1\n00:00:00,000 --> 00:00:04,000\nHello\n') },
  ...LAYER_IDS.map((publicId) => ({ publicId: publicId.replace('images/', 'scenes/'), bytes: logo })),
];
for (const sample of samples) await emulator.addAsset(sample);

function sampleFor({ resourceType, transformation }: Case): string {
  if (resourceType === 'video') return 'clip';
  if (/(^|[/,])(pg|dn)_/.test(transformation)) return 'pages';
  return /(^|[/,])dl_/.test(transformation) ? 'frames' : 'photo';
}

/** Points a layer at our own samples: a remote one at the local server, and one in `images/`, a reserved name. */
const withOwnLayers = (transformation: string): string =>
  transformation
    .replace(/l_fetch:[^/,]+/g, `l_fetch:${Buffer.from(`http://${origin}/logo.png`).toString('base64url')}`)
    .replaceAll('u_images:', 'u_scenes:');

interface Outcome extends Case {
  status: number;
  error: string;
  approximated: boolean;
}

/** A case counts as rendered only if it is with every extension. A 501 does not hide a 400 for another. */
async function apply(item: Case): Promise<Outcome> {
  const outcome: Outcome = { ...item, status: 200, error: '', approximated: false };
  for (const ending of item.endings) {
    const path = `${item.resourceType}/upload/${withOwnLayers(item.transformation)}/v1/${sampleFor(item)}${ending}`;
    const response = await fetch(`${emulator.deliveryBase}/${path}`);
    const bytes = await bytesOf(response);
    assert.ok(bytes.length > 0, `${path} is empty`);
    outcome.approximated ||= response.headers.has('x-cld-emulator');
    if (response.ok) continue;
    outcome.status = response.status;
    outcome.error = response.headers.get('x-cld-error') ?? '';
    if (response.status !== 501) break;
  }
  return outcome;
}

const outcomes: Outcome[] = [];
for (const item of await readCases(join(corpus, 'urls/delivery-urls.json'))) outcomes.push(await apply(item));
const withStatus = (status: number): Outcome[] => outcomes.filter((outcome) => outcome.status === status);

test('at least 85% of the distinct transformations are rendered, counting the invalid ones against it', (context) => {
  const rendered = withStatus(200);
  const standIns = rendered.filter(({ approximated }) => approximated);
  context.diagnostic(`${rendered.length} of ${outcomes.length} rendered, ${standIns.length} of them approximated`);
  for (const { status, transformation, error } of outcomes) {
    if (status !== 200) context.diagnostic(`${status} ${transformation.slice(0, 60)}: ${error}`);
  }
  assert.ok(outcomes.length >= 400, `Only ${outcomes.length} transformations were found`);
  assert.ok(rendered.length >= 0.85 * outcomes.length, `${rendered.length} of ${outcomes.length}`);
});

test('only invalid transformations get 400, and whatever else is not rendered gets 501', () => {
  const refused = outcomes.filter(({ status }) => status !== 200 && status !== 501);
  assert.deepEqual(refused.map(({ transformation }) => transformation).sort(), [...INVALID.keys()].sort());
  for (const { transformation, status, error } of refused) {
    const expected = INVALID.get(transformation)!;
    assert.equal(status, 400, transformation);
    assert.match(error, expected.error, expected.reason);
  }
});

import { randomBytes } from 'node:crypto';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { createHandler, toNodeListener } from '@cld-elements/server';
import { scratch, staticSite } from '../../support/browser.js';
import { slowLine } from '../slow-line.js';
import { resultOf } from '../stage.js';
import { inTurns, row } from '../turns.js';

const size = 60e6;
const photoCount = 30;

/** A photo of 12 megapixels, filled up to its size with bytes that a decoder ignores. */
async function photoOf(bytes) {
  const noise = sharp(randomBytes(200 * 150 * 3), { raw: { width: 200, height: 150, channels: 3 } });
  const picture = await noise.resize(4000, 3000).jpeg({ quality: 60 }).toBuffer();
  return () => Buffer.concat([picture, randomBytes(bytes - picture.length)]);
}

const ourPage = (api) => `<script type="module" src="/cdn/uploader.js"></script>
  <cld-uploader server="/api/cld" api-base="${api}" multiple></cld-uploader>
  <script type="module">
    let start;
    document.querySelector('cld-uploader').shadowRoot.addEventListener('change', () => (start = performance.now()), true);
    addEventListener('cld-queue-end', ({ detail }) => {
      window.result = { time: performance.now() - start, results: detail.results };
    });
  </script>`;

const barePage = (api) => `<input type="file"><script type="module">
  document.querySelector('input').onchange = ({ target: { files: [file] } }) => {
    const [start, request, form] = [performance.now(), new XMLHttpRequest(), new FormData()];
    form.set('upload_preset', 'demo');
    form.set('file', file);
    request.open('POST', '${api}/v1_1/demo/auto/upload');
    request.onload = () => (window.result = { time: performance.now() - start, results: [JSON.parse(request.response)] });
    request.send(form);
  };</script>`;

/** Signed uploads on a line that is like a good home connection, against the same bytes in one unsigned request. */
export async function uploadLine({ emulator, visit }) {
  const [folder, site] = await Promise.all([scratch(), staticSite()]);
  const write = (name, bytes) => writeFile(join(folder, name), bytes).then(() => join(folder, name));
  const large = await write('large.bin', Buffer.concat([Buffer.from('data'), randomBytes(size - 4)]));
  const photo = await photoOf(size / photoCount);
  const photos = await Promise.all(Array.from({ length: photoCount }, (_, index) => write(`${index}.jpg`, photo())));

  const { cloudName, apiKey, apiSecret, apiBase } = emulator;
  site.api = toNodeListener(createHandler({ cloudName, apiKey, apiSecret, apiBase, authorize: { sign: () => true } }));
  const line = slowLine({ bitsPerSecond: 20e6, roundTrip: 100 });
  const [api, origin] = await Promise.all([line.to(apiBase), line.to(site.url)]);

  const sending = (pageFor, files) => async () => {
    site.html = pageFor(api);
    async function use(page) {
      // The pointer comes before the file does, as it must to open the picker.
      await page.locator('[part~=choose], body > input').hover();
      await page.waitForLoadState('networkidle');
      await page.locator('input[type=file]').setInputFiles(files);
      return resultOf(page);
    }
    const { time, results } = await visit(`${origin}/page`, use, { network: false, cpu: 1 });
    const stored = results.reduce((sum, { bytes }) => sum + bytes, 0);
    if (stored !== size) throw new Error(`${stored} bytes were stored, of ${size}.`);
    const headers = { authorization: `Basic ${btoa(`${apiKey}:${apiSecret}`)}` };
    for (const { public_id, resource_type } of results) {
      const body = new URLSearchParams({ public_id });
      await fetch(`${apiBase}/v1_1/${cloudName}/${resource_type}/destroy`, { method: 'POST', headers, body });
    }
    return time;
  };
  try {
    const { file, many, bare } = await inTurns({
      file: sending(ourPage, large),
      many: sending(ourPage, photos),
      bare: sending(barePage, large),
    });
    return [
      row('Upload of 60 MB, signed, on 20 Mbit/s and 100 ms', 'ms', file, 'One bare `XMLHttpRequest`', bare, 1.05),
      row('The same bytes as 30 photos', 'ms', many, 'One bare `XMLHttpRequest`', bare, 1.05),
    ];
  } finally {
    line.close();
    await Promise.all([site.close(), rm(folder, { recursive: true })]);
  }
}

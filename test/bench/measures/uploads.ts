import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { rm, writeFile } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { scratch, staticSite } from '../../support/browser.js';
import { bundle } from '../bundle.js';
import { resultOf } from '../stage.js';
import { inTurns, row } from '../turns.js';

const size = 200e6;

/** A way to the emulator that counts what is sent, and cuts every connection once, when 90% of the file has passed. */
async function failingLine(emulator) {
  const sockets = new Set();
  const line = { sent: 0, url: '', close: () => server.close() };
  const server = createServer((near) => {
    const far = connect(new URL(emulator.url).port, '127.0.0.1');
    sockets.add(near);
    near.on('data', ({ length }) => {
      const before = line.sent;
      line.sent += length;
      if (before < size * 0.9 && line.sent >= size * 0.9) for (const socket of sockets) socket.resetAndDestroy();
    });
    for (const [one, other] of [
      [near, far],
      [far, near],
    ])
      one
        .on('error', Boolean)
        .on('close', () => (sockets.delete(one), other.destroy()))
        .pipe(other);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  line.url = `http://127.0.0.1:${server.address().port}`;
  return line;
}

export async function uploads(stage) {
  const [folder, site, line] = await Promise.all([scratch(), staticSite(), failingLine(stage.emulator)]);
  const path = join(folder, 'large.bin');
  await writeFile(path, Buffer.concat([Buffer.from('data'), randomBytes(size - 4)]));
  const uppy = await bundle(
    `import Uppy from '@uppy/core'; import Xhr from '@uppy/xhr-upload'; Object.assign(window, { Uppy, Xhr });`,
  );

  const timed = (code) => `<input type="file"><script type="module">
    document.querySelector('input').onchange = async ({ target: { files: [file] } }) => {
      const start = performance.now();
      const { bytes, public_id } = await (${code});
      window.result = { time: performance.now() - start, bytes, public_id };
    };</script>`;
  const post = (base) => `(blob, headers = {}) => new Promise((done) => {
    const [request, form] = [new XMLHttpRequest(), new FormData()];
    form.set('upload_preset', 'demo');
    form.set('file', blob);
    request.open('POST', '${base}/v1_1/demo/auto/upload');
    for (const name in headers) request.setRequestHeader(name, headers[name]);
    request.onload = () => done(JSON.parse(request.response));
    request.send(form);
  })`;
  const pages = {
    ours: (base) => `<script type="module" src="/cdn/uploader.js"></script>
      <cld-uploader cloud-name="demo" api-base="${base}" upload-preset="demo"></cld-uploader>
      ${timed(`new Promise((done) => {
        addEventListener('cld-upload-success', ({ detail }) => done(detail.result));
        document.querySelector('cld-uploader').addFiles([file]);
      })`)}`,
    bare: (base) => timed(`(${post(base)})(file)`),
    // The least that any chunked upload does: the first and the last alone, and the others three at a time.
    chunks: (base) =>
      timed(`(async () => {
        const [step, id] = [10_485_760, crypto.randomUUID()];
        const starts = Array.from({ length: Math.ceil(file.size / step) }, (_, index) => index * step);
        const send = (start) => (${post(base)})(file.slice(start, start + step), {
          'X-Unique-Upload-Id': id,
          'Content-Range': 'bytes ' + start + '-' + (Math.min(file.size, start + step) - 1) + '/' + file.size,
        });
        const last = starts.pop();
        await send(starts.shift());
        await Promise.all([1, 2, 3].map(async () => { while (starts.length) await send(starts.shift()); }));
        return send(last);
      })()`),
    uppy: (base) => `<script type="module">${uppy.replaceAll('</script', '<\\/script')}</script>
      ${timed(`(async () => {
        const uppy = new Uppy({ meta: { upload_preset: 'demo' } });
        uppy.use(Xhr, { endpoint: '${base}/v1_1/demo/auto/upload', allowedMetaFields: ['upload_preset'] });
        uppy.addFile({ name: file.name, type: file.type, data: file });
        return (await uppy.upload()).successful[0].response.body;
      })()`)}`,
  };

  const { url, apiKey, apiSecret } = stage.emulator;
  const sending = (name, base) => async () => {
    site.html = pages[name](base);
    line.sent = 0;
    const use = async (page) => {
      await page.waitForLoadState('load');
      await page.locator('body > input').setInputFiles(path);
      return resultOf(page);
    };
    const { time, bytes, public_id } = await stage.visit(site.url, use, { network: false, cpu: 1 });
    if (bytes !== size) throw new Error(`${name} stored ${bytes} bytes.`);
    const headers = { authorization: `Basic ${btoa(`${apiKey}:${apiSecret}`)}` };
    await fetch(`${url}/v1_1/demo/raw/destroy`, { method: 'POST', headers, body: new URLSearchParams({ public_id }) });
    return base === url ? time : line.sent / 1e6;
  };
  try {
    const times = await inTurns({
      ours: sending('ours', url),
      bare: sending('bare', url),
      chunks: sending('chunks', url),
    });
    const sent = await inTurns({ ours: sending('ours', line.url), uppy: sending('uppy', line.url) });
    return [
      row('Upload of 200 MB, unthrottled', 'ms', times.ours, 'One bare `XMLHttpRequest`', times.bare, 1.15),
      row('The same', 'ms', times.ours, 'Bare requests of the same chunks', times.chunks),
      row('The same, cut at 90%: sent', 'MB', sent.ours, "Uppy's XHR upload", sent.uppy, 0.65),
    ];
  } finally {
    await Promise.all([site.close(), line.close(), rm(folder, { recursive: true })]);
  }
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { docExamples } from '../support/doc-examples.js';
import { quadrants, startTestCloud } from '../support/test-cloud.js';
import { pdfOf } from '../support/test-pdfs.js';
import { clip } from '../support/test-videos.js';

const presets = Object.fromEntries(
  docExamples.flatMap(({ code }) =>
    [...code.matchAll(/upload-?preset(?:=|: )['"](.+?)['"]/gi)].map(([, name]) => [name, { unsigned: true }]),
  ),
);

/**
 * An emulator that has whatever an example names. It stands behind a relay that takes any cloud name, and that stores an
 * asset of the right kind when a request finds none. Set `pdfs` while an example's images are documents.
 */
export async function startDocsCloud() {
  const emulator = await startTestCloud({ presets, namedTransformations: { cutout: 'e_background_removal/f_png' } });
  const files = {
    image: await quadrants(1600, 1200).jpeg().toBuffer(),
    pdf: await pdfOf([
      [600, 800],
      [600, 800],
    ]),
    video: await clip('160x90', Array(15).fill('0x0000ff')),
    raw: Buffer.from('WEBVTT\n\n00:00.000 --> 00:08.000\nHello\n'),
  };

  const added = new Map();
  function add(path, missing) {
    const tag = /type list (.+)/.exec(missing)?.[1];
    const [, kind = 'image', type = 'upload'] = /\/(image|video|raw)\/(private|authenticated)?/.exec(path) ?? [];
    // A layer is an image, unless it says otherwise.
    const isLayer = new RegExp(`[lu]_${missing.replaceAll('/', ':').replace(/\W/g, '\\$&')}\\b`).test(path);
    const resourceType = isLayer ? 'image' : kind;
    const bytes = files[resourceType === 'image' && cloud.pdfs && !isLayer ? 'pdf' : resourceType];
    const key = [resourceType, type, missing].join();
    if (!added.has(key))
      added.set(
        key,
        emulator.addAsset({ publicId: tag ?? missing, tags: tag ? [tag] : [], resourceType, type, bytes }),
      );
    return added.get(key);
  }

  /** A transcript or chapters need their video, whose ID is in the path as Base64, and then a raw file beside it. */
  function addForService(path, missing) {
    if (!missing.startsWith('no video')) return add('/raw/', missing);
    return add('/video/', atob(/([^/]+)\.\w+$/.exec(path)[1]));
  }

  async function relay(request, response) {
    const path = request.url.replace(/^(\/v\d_\d|\/v\d)?\/[^/]+/, `$1/${emulator.cloudName}`);
    const body = /GET|HEAD/.test(request.method) ? undefined : await buffer(request);
    const headers = Object.entries(request.headers).filter(([name]) => !/^(host|connection|transfer-)/.test(name));
    for (const tried = new Set(); ;) {
      const answer = await fetch(emulator.url + path, { method: request.method, headers, body });
      const bytes = Buffer.from(await answer.arrayBuffer());
      const reason = answer.ok ? '' : (answer.headers.get('x-cld-error') ?? `${bytes}`);
      const missing = /Resource not found - ([^"]+)/.exec(reason)?.[1];
      if (!missing || tried.has(missing))
        return response.writeHead(answer.status, [...answer.headers].flat()).end(bytes);
      tried.add(missing);
      await (path.includes('/video_service/') ? addForService : add)(path, missing);
    }
  }

  const server = createServer((request, response) =>
    relay(request, response).catch((error) => response.writeHead(502).end(`${error}`)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const cloud = {
    ...{ url, files, pdfs: false },
    account: { ...emulator, apiBase: url, deliveryBase: `${url}/${emulator.cloudName}` },
    close: () => (server.close().closeAllConnections(), emulator.close()),
  };
  return cloud;
}

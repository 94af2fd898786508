import { execFileSync } from 'node:child_process';
import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { request as httpRequest } from 'node:http';
import { createSecureServer } from 'node:http2';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { startEmulator } from '@cld-elements/emulator';
import { findBrowser } from '../../scripts/find-browser.js';
import { scratch } from '../support/browser.js';

const types = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };
const folders = { cdn: 'dist/cdn', npm: 'test/bench/node_modules' };

export const phone = { viewport: { width: 412, height: 823 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };

async function certificate() {
  const folder = await scratch();
  const [key, cert] = ['key', 'cert'].map((name) => join(folder, name));
  const subject = ['-subj', '/CN=bench', '-addext', 'subjectAltName=DNS:site.test,DNS:res.cloudinary.com'];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', cert, ...subject], {
    stdio: 'ignore',
  });
  return Promise.all([readFile(key), readFile(cert)])
    .then(([key, cert]) => ({ key, cert }))
    .finally(() => rm(folder, { recursive: true }));
}

/**
 * A site and the emulator behind HTTP/2, and a browser for which `res.cloudinary.com` is that emulator and no other name
 * resolves. So every library runs with its default settings, and nothing leaves the machine.
 */
export async function openStage() {
  const emulator = await startEmulator({ renderWait: 120_000 });
  const files = new Map();
  const sent = { imageBytes: 0 };

  async function serveSite({ url }, response) {
    const { pathname } = new URL(url, 'https://site.test');
    const [, first, ...rest] = pathname.split('/');
    if (folders[first] && !files.has(pathname))
      await readFile(join(folders[first], ...rest)).then(
        (bytes) => files.set(pathname, gzipSync(bytes, { level: 9 })),
        Boolean,
      );
    if (!files.has(pathname)) return response.writeHead(404).end();
    const type = types[extname(pathname)] ?? 'text/html; charset=utf-8';
    response
      .writeHead(200, { 'content-type': type, 'content-encoding': 'gzip', 'cache-control': 'max-age=3600' })
      .end(files.get(pathname));
  }

  function serveCloud(request, response) {
    const headers = Object.fromEntries(Object.entries(request.headers).filter(([name]) => !name.startsWith(':')));
    const onward = httpRequest(emulator.url + request.url, { method: request.method, headers }, (answer) => {
      const { connection, 'keep-alive': alive, 'transfer-encoding': encoding, ...kept } = answer.headers;
      if (response.stream.destroyed) return answer.destroy();
      if (kept['content-type']?.startsWith('image/')) answer.on('data', ({ length }) => (sent.imageBytes += length));
      answer.pipe(response.writeHead(answer.statusCode, kept));
    });
    onward.on('error', () => response.destroy()).end();
  }

  const credentials = await certificate();
  const server = createSecureServer(credentials, (request, response) =>
    (request.url.startsWith('/demo/') ? serveCloud : serveSite)(request, response),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const here = `127.0.0.1:${server.address().port}`;
  // Trusted by its key, since Chromium caches nothing that came with a certificate error.
  const publicKey = new X509Certificate(credentials.cert).publicKey.export({ type: 'spki', format: 'der' });
  const { executablePath, args } = await findBrowser();
  const browser = await chromium.launch({
    executablePath,
    args: [
      ...args.map((arg) => arg.replace('MAP *', `MAP site.test ${here}, MAP res.cloudinary.com ${here}, MAP *`)),
      // Each new window would load the address bar's two pages beside ours. This list replaces Playwright's own.
      '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,LensOverlay,MediaRouter,PaintHolding',
      `--ignore-certificate-errors-spki-list=${createHash('sha256').update(publicKey).digest('base64')}`,
    ],
  });

  /** Runs `use` on a page in a new profile: a throttled phone, unless told otherwise. */
  async function visit(url, use, { network = true, cpu = 4, before = '' } = {}) {
    const page = await browser.newPage(phone);
    try {
      const session = await page.context().newCDPSession(page);
      await session.send('Performance.enable');
      await session.send('Network.enable');
      const limits = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
      if (network) await session.send('Network.emulateNetworkConditions', limits);
      await session.send('Emulation.setCPUThrottlingRate', { rate: cpu });
      if (before) await page.addInitScript(before);
      page.on('pageerror', ({ message }) => console.error(`${url}: ${message}`));
      await page.goto(url, { waitUntil: 'commit' });
      const metric = async (wanted) =>
        (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted).value;
      return await use(page, { session, metric });
    } finally {
      await page.close();
    }
  }

  const file = (path, content) => (files.set(path, gzipSync(content, { level: 9 })), path);
  return {
    ...{ emulator, browser, sent, visit, file },
    /** Adds a page to the site, and returns its URL. Every page may warm its connection to Cloudinary. */
    page: (name, head, body) =>
      `https://site.test${file(
        `/${name}`,
        `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
         <link rel="preconnect" href="https://res.cloudinary.com">${head}<body style="margin: 0">${body}`,
      )}`,
    async close() {
      await browser.close();
      server.close();
      await emulator.close();
    },
  };
}

/** Resolves to the value that the page puts in `window.result`. */
export const resultOf = (page) =>
  page.waitForFunction('window.result', null, { polling: 250, timeout: 180_000 }).then((handle) => handle.jsonValue());

export const ourScript = (file = 'cld-elements') =>
  `<link rel="stylesheet" href="/cdn/styles.css"><script type="module" src="/cdn/${file}.js" data-cloud-name="demo"></script>`;

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { Refusal } from '@cld-elements/server';
import { accountCloud } from './account-cloud.js';
import type { DemoCloud } from './cloud.js';
import { emulatedCloud } from './emulated-cloud.js';
import { handlersFor } from './handlers.js';
import { pages, renderPage } from './pages.js';
import { mostPictures, savedForm, type FormName } from './saved-form.js';
import { UploadLog, type UploadLogs } from './upload-log.js';

export interface DemoOptions {
  port?: number;
  data: string;
  media?: string;
  cloudinaryUrl?: string;
  uploadSamples?: boolean;
  /** The emulator acts as a new free account. */
  freeAccount?: boolean;
  /** The account has strict transformations, or the emulator acts as if it had. */
  strictTransformations?: boolean;
  log?: (line: string) => void;
}

export interface Demo {
  url: string;
  cloud: DemoCloud;
  close(): Promise<void>;
}

const root = fileURLToPath(new URL('../../', import.meta.url));

/** The demo runs under the strictest policy that the library claims to support. */
function policyFor({ deliveryBase, apiBase }: DemoCloud, path: string): string {
  const [media, api] = [deliveryBase, apiBase].map((base) => new URL(base).origin);
  return [
    "default-src 'self'",
    `img-src 'self' ${media}`,
    // hls.js hands the browser a stream as a blob: URL.
    `media-src 'self' blob: ${media}`,
    `connect-src 'self' ${media} ${api}`,
    // The segmentation model adds script tags of its own, and builds functions from text.
    path === '/booth' ? "script-src 'self' 'unsafe-eval'" : "require-trusted-types-for 'script'",
  ].join('; ');
}

function createApp(cloud: DemoCloud, logs: UploadLogs): Hono {
  const app = new Hono();
  // It signs for anyone who can reach it, so a page elsewhere must not reach it under a name of its own.
  app.use(async (c, next) =>
    /^(127\.0\.0\.1|localhost)$/.test(new URL(c.req.url).hostname) ? next() : c.text('Use 127.0.0.1.', 403),
  );
  for (const [path, handler] of Object.entries(handlersFor(cloud, logs))) {
    app.all(`${path}/*`, (c) => handler(c.req.raw));
  }
  // The pages send their analytics beacons here. They go on to the emulator, and never to the real service.
  app.post('/api/beacon', async (c) => {
    if (cloud.emulated) {
      await fetch(`${cloud.apiBase}/v1/video-analytics`, { method: 'POST', body: await c.req.formData() });
    }
    return c.body(null, 204);
  });
  for (const [name, log] of Object.entries(logs)) {
    app.get(`/api/${name}`, async (c) => c.json(await log.list(), 200, { 'cache-control': 'no-store' }));
  }
  for (const name of Object.keys(mostPictures) as FormName[]) {
    app.post(`/saved/${name}`, async (c) => {
      try {
        const content = savedForm(name, await c.req.formData(), cloud);
        const headers = { 'content-security-policy': policyFor(cloud, '/uploader') };
        return c.html(await renderPage('/uploader', cloud, { content }), 200, headers);
      } catch (error) {
        if (error instanceof Refusal) return c.text(error.message, 400);
        throw error;
      }
    });
  }
  const model = join(root, 'node_modules/@mediapipe/selfie_segmentation');
  app.use('/mediapipe/*', serveStatic({ root: model, rewriteRequestPath: (path) => path.slice('/mediapipe'.length) }));
  app.use('/cdn/*', serveStatic({ root: join(root, 'dist') }));
  app.use('/assets/last-ferry.ink', async (c, next) =>
    next().then(() => c.header('content-type', 'text/plain; charset=utf-8')),
  );
  app.use('/assets/*', serveStatic({ root: join(root, 'demo') }));
  for (const path of Object.keys(pages)) {
    app.get(path, async (c) =>
      c.html(await renderPage(path, cloud, { viaProxy: 'proxy' in c.req.query() }), 200, {
        'content-security-policy': policyFor(cloud, path),
      }),
    );
  }
  return app;
}

/** Starts the showcase on a loopback port. */
export async function startDemo(options: DemoOptions): Promise<Demo> {
  const {
    port,
    data,
    media,
    cloudinaryUrl,
    uploadSamples,
    freeAccount,
    strictTransformations,
    log = () => undefined,
  } = options;
  if (uploadSamples && (media || !cloudinaryUrl)) {
    throw new Error('--upload-samples needs CLOUDINARY_URL, and no --media.');
  }
  if (cloudinaryUrl && media) log('--media uses the emulator, so CLOUDINARY_URL is left aside.');
  const cloud =
    cloudinaryUrl && !media
      ? { ...(await accountCloud({ cloudinaryUrl, uploadSamples, log })), strictTransformations }
      : await emulatedCloud({ data: join(data, 'emulator'), media, freeAccount, strictTransformations, log });

  const logs = { booth: new UploadLog(join(data, 'booth.jsonl')), posts: new UploadLog(join(data, 'posts.jsonl')) };
  const server = createServer(getRequestListener(createApp(cloud, logs).fetch));
  const listen = (number: number): Promise<unknown> => once(server.listen(number, '127.0.0.1'), 'listening');
  await listen(port ?? 5180).catch(async (cause: unknown) => {
    if (port === undefined) return listen(0);
    await cloud.close();
    throw new Error(`Port ${port} is in use or not allowed. Choose another with --port.`, { cause });
  });

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  cloud.setNotificationUrl?.(`${url}/api/moderated/webhook`);
  return {
    url,
    cloud,
    async close() {
      server.close().closeAllConnections();
      await cloud.close();
    },
  };
}

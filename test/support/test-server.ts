import { json } from 'node:stream/consumers';
import { v2 as cloudinary } from 'cloudinary';
import { createHandler, toNodeListener } from '@cld-elements/server';
import { solid } from './test-cloud.js';

function routesOf(emulator, basePath, isSignedIn) {
  const handler = createHandler({
    ...emulator,
    basePath,
    pageSize: 1,
    deleteWindow: 600,
    // The tests cause these failures, and assert on what the elements make of them.
    onError: () => {},
    authorize: ({ request, publicId }) => isSignedIn(request.headers) && publicId !== 'forbidden' && { id: 'Zoë' },
    maxAge: { moderation: 0, insights: 0, usage: 0, versions: 0 },
    maxViews: 100,
    urls: { folders: ['ugc'], transformations: ['ar_1,c_fill'] },
    upload: { folder: 'signed', allow: ['tags', 'context'] },
    proxy: { folders: [''] },
  });
  const listener = toNodeListener(handler);
  return (context) => {
    context.respond = false;
    return listener(context.req, context.res);
  };
}

/** Middleware for the test runner, which stands for an app's own server. */
export function testServer(emulator) {
  const routes = {
    /** The server package. It refuses a request with `X-Test: refuse`. */
    cld: routesOf(emulator, '/api/cld', (headers) => headers.get('x-test') !== 'refuse'),

    /** The same, for those alone who send a token. */
    bearer: routesOf(emulator, '/api/bearer', (headers) => /^Bearer good/.test(headers.get('authorization'))),

    /** Apps whose session has run out, each of which answers any route with 200. */
    'login-page': (context) => (context.body = '<!doctype html><title>Sign in</title>'),
    'login-json': (context) => (context.body = { status: 'signed-out' }),

    /** A server that sends its callers on to another origin. */
    moved(context) {
      context.status = 307;
      context.redirect(`${emulator.url}/moved${context.url}`);
    },

    /** Like the endpoint in next-cloudinary's guide, it signs what it is given and answers with the signature alone. */
    async 'next-cloudinary'(context) {
      const { paramsToSign } = await json(context.req);
      context.body = { signature: cloudinary.utils.api_sign_request(paramsToSign, emulator.apiSecret) };
    },

    /** Gives the emulator an asset, views or usage. */
    async seed(context) {
      const { color = '#f00', video, views = [], usage = {}, ...asset } = await json(context.req);
      emulator.addViews(views);
      for (const [day, items] of Object.entries(usage)) emulator.setUsage(day, items);
      const bytes = video
        ? Buffer.from(await (await fetch(`${emulator.deliveryBase}/video/upload/${video}.mp4`)).arrayBuffer())
        : await solid(800, 400, color).png().toBuffer();
      context.body = asset.publicId ? await emulator.addAsset({ ...asset, bytes }) : {};
    },

    /** A gallery's list in two pages, saved as Windows Notepad would save it. */
    pages(context) {
      const page = context.query.cursor
        ? { resources: [{ public_id: 'magenta' }] }
        : { items: ['wide', 'tall'], next_cursor: 'b' };
      context.body = `\ufeff${JSON.stringify(page, null, 1).replaceAll('\n', '\r\n')}`;
    },
  };
  return (context, next) => {
    const route = routes[/^\/api\/([^/]+)/.exec(context.path)?.[1]];
    return route ? route(context) : next();
  };
}

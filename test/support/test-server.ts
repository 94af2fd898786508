import { json } from 'node:stream/consumers';
import { v2 as cloudinary } from 'cloudinary';
import { createHandler, toNodeListener } from '../../packages/server/src/index.js';
import { solid } from './test-cloud.js';

/**
 * Middleware for the test runner: the server package under /api/cld, which refuses a request with `X-Test: refuse`, and
 * at /api/next-cloudinary an endpoint that, like the one in that library's guide, signs what it is given and answers
 * with the signature alone. /api/pages is a gallery's list in two pages, and /api/seed gives the emulator an asset, views or
 * usage.
 */
export function testServer(emulator) {
  const listener = toNodeListener(
    createHandler({
      ...emulator,
      pageSize: 1,
      // The tests cause these failures, and assert on what the elements make of them.
      onError: () => {},
      authorize: ({ request, publicId }) =>
        request.headers.get('x-test') !== 'refuse' && publicId !== 'forbidden' && { id: 'Zoë' },
      maxAge: { moderation: 0, insights: 0, usage: 0, versions: 0 },
      maxViews: 100,
      urls: { folders: ['ugc'], transformations: ['ar_1,c_fill'] },
      upload: { folder: 'signed', allow: ['tags', 'context'] },
    }),
  );
  return async (context, next) => {
    if (context.path === '/api/next-cloudinary') {
      const { paramsToSign } = await json(context.req);
      context.body = { signature: cloudinary.utils.api_sign_request(paramsToSign, emulator.apiSecret) };
    } else if (context.path === '/api/seed') {
      const { color = '#f00', video, views = [], usage = {}, ...asset } = await json(context.req);
      emulator.addViews(views);
      for (const [day, items] of Object.entries(usage)) emulator.setUsage(day, items);
      const bytes = video
        ? Buffer.from(await (await fetch(`${emulator.deliveryBase}/video/upload/${video}.mp4`)).arrayBuffer())
        : await solid(800, 400, color).png().toBuffer();
      context.body = asset.publicId ? await emulator.addAsset({ ...asset, bytes }) : {};
    } else if (context.path === '/api/pages') {
      // Saved as Windows Notepad would save it.
      const page = context.query.cursor
        ? { resources: [{ public_id: 'magenta' }] }
        : { items: ['wide', 'tall'], next_cursor: 'b' };
      context.body = `\ufeff${JSON.stringify(page, null, 1).replaceAll('\n', '\r\n')}`;
    } else if (context.path.startsWith('/api/cld/')) {
      context.respond = false;
      await listener(context.req, context.res);
    } else await next();
  };
}

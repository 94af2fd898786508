import { json } from 'node:stream/consumers';
import { v2 as cloudinary } from 'cloudinary';
import { createHandler, toNodeListener } from '../../packages/server/src/index.js';

/**
 * Middleware for the test runner: the server package under /api/cld, which refuses a request with `X-Test: refuse`, and
 * at /api/next-cloudinary an endpoint that, like the one in that library's guide, signs what it is given and answers
 * with the signature alone. /api/pages is a gallery's list in two pages.
 */
export function testServer(emulator) {
  const listener = toNodeListener(
    createHandler({
      ...emulator,
      pageSize: 1,
      authorize: ({ request, publicId }) =>
        request.headers.get('x-test') !== 'refuse' && publicId !== 'forbidden' && { id: 'Zoë' },
      upload: { folder: 'signed', allow: ['tags', 'context'] },
    }),
  );
  return async (context, next) => {
    if (context.path === '/api/next-cloudinary') {
      const { paramsToSign } = await json(context.req);
      context.body = { signature: cloudinary.utils.api_sign_request(paramsToSign, emulator.apiSecret) };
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

import { json } from 'node:stream/consumers';
import { v2 as cloudinary } from 'cloudinary';
import { createHandler, toNodeListener } from '../../packages/server/src/index.js';

/**
 * Middleware for the test runner: the server package under /api/cld, which refuses a request with `X-Test: refuse`, and
 * at /api/next-cloudinary an endpoint that, like the one in that library's guide, signs what it is given and answers
 * with the signature alone.
 */
export function testServer(emulator) {
  const listener = toNodeListener(
    createHandler({
      ...emulator,
      authorize: ({ request }) => request.headers.get('x-test') !== 'refuse',
      upload: { folder: 'signed', allow: ['tags', 'context'] },
    }),
  );
  return async (context, next) => {
    if (context.path === '/api/next-cloudinary') {
      const { paramsToSign } = await json(context.req);
      context.body = { signature: cloudinary.utils.api_sign_request(paramsToSign, emulator.apiSecret) };
    } else if (context.path.startsWith('/api/cld/')) {
      context.respond = false;
      await listener(context.req, context.res);
    } else await next();
  };
}

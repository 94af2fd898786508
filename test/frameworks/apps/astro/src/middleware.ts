import { defineMiddleware } from 'astro:middleware';
import { prerender } from 'cld-elements/prerender';

export const onRequest = defineMiddleware(async (_, next) => {
  const response = await next();
  if (!response.headers.get('content-type')?.startsWith('text/html')) return response;
  response.headers.delete('content-length');
  return new Response(await prerender(await response.text()), response);
});

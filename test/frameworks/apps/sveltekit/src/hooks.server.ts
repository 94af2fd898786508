import type { Handle } from '@sveltejs/kit';
import { prerender } from 'cld-elements/prerender';

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, { transformPageChunk: ({ html }) => prerender(html) });

import { createHandler } from '@cld-elements/server';
import type { APIRoute } from 'astro';
import { signedIn } from '../../../session';

const handler = createHandler({ authorize: { sign: signedIn } });

export const prerender = false;
export const ALL: APIRoute = ({ request }) => handler(request);

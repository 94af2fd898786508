import { signedIn } from '$lib/server/session';
import { createHandler } from '@cld-elements/server';
import type { RequestHandler } from '@sveltejs/kit';

const handler = createHandler({ authorize: { sign: signedIn } });

export const fallback: RequestHandler = ({ request }) => handler(request);

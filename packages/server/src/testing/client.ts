import { createHash } from 'node:crypto';
import { createHandler } from '../index.js';

/** Posts a notification as Cloudinary would sign it. */
export function notify(call, notification, { secret, age = 0, algorithm = 'sha1' }) {
  const [body, timestamp] = [JSON.stringify(notification, null, 1), `${Math.floor(Date.now() / 1000) - age}`];
  const signature = createHash(algorithm)
    .update(body + timestamp + secret)
    .digest('hex');
  return call('webhook', {}, { body, headers: { 'x-cld-signature': signature, 'x-cld-timestamp': timestamp } });
}

export const account = { cloudName: 'acme', apiKey: '1234', apiSecret: 'abcd-secret' };

/** Calls a handler as a browser would. `logged` fills with what it reports. */
export function clientOf(options = {}) {
  const logged = [];
  const handler = createHandler({
    ...account,
    authorize: ({ action }) => Boolean(action),
    onError: (line) => logged.push(line),
    ...options,
  });
  const call = async (path, json, init = {}) => {
    const post = json !== undefined && {
      method: 'POST',
      body: JSON.stringify(json),
      headers: { 'content-type': 'application/json' },
    };
    const response = await handler(new Request(`http://app.test/api/cld/${path}`, { ...post, ...init }));
    return { status: response.status, ...(await response.json()) };
  };
  return Object.assign(call, { logged, handler });
}

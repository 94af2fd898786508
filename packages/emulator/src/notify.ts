import { setTimeout as sleep } from 'node:timers/promises';
import type { Cloud } from './cloud.js';
import { hexDigest } from './digest.js';
import type { Asset } from './store/asset.js';

const RETRY_WAITS_MS = [500, 2000, 8000];

async function post({ settings, closing }: Cloud, url: string, body: string): Promise<void> {
  for (const wait of [0, ...RETRY_WAITS_MS]) {
    await sleep(wait, undefined, { signal: closing });
    const timestamp = `${Math.floor(Date.now() / 1000)}`;
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: {
        'Content-Type': 'application/json',
        'X-Cld-Timestamp': timestamp,
        'X-Cld-Signature': hexDigest('sha1', body + timestamp + settings.secret),
      },
      redirect: 'manual',
      signal: AbortSignal.any([closing, AbortSignal.timeout(20_000)]),
    }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.ok) return;
  }
}

/** Sends a signed webhook to the upload's own address, or else the account's. One that fails is tried three times more. */
export function notify(cloud: Cloud, asset: Asset, notification: object): void {
  const url = asset.notificationUrl ?? cloud.settings.notificationUrl;
  if (url) cloud.keep(post(cloud, url, JSON.stringify(notification)));
}

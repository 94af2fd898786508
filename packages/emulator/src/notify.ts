import { setTimeout as sleep } from 'node:timers/promises';
import type { Cloud } from './cloud.js';
import { withDeadline } from './deadline.js';
import { hexDigest } from './digest.js';
import type { Asset } from './store/asset.js';

const RETRY_WAITS_MS = [500, 2000, 8000];
const TIMEOUT_MS = 20_000;

/** Resolves to whether the receiver took the notification. */
async function postOnce({ settings, closing }: Cloud, url: string, body: string): Promise<boolean> {
  const timestamp = `${Math.floor(Date.now() / 1000)}`;
  const headers = {
    'Content-Type': 'application/json',
    'X-Cld-Timestamp': timestamp,
    'X-Cld-Signature': hexDigest('sha1', body + timestamp + settings.secret),
  };
  try {
    return await withDeadline(TIMEOUT_MS, closing, async (signal) => {
      const response = await fetch(url, { method: 'POST', body, headers, redirect: 'manual', signal });
      await response.body?.cancel();
      return response.ok;
    });
  } catch {
    // A receiver that is down or silent is tried again, like one that refuses.
    return false;
  }
}

async function post(cloud: Cloud, url: string, body: string): Promise<void> {
  for (const wait of [0, ...RETRY_WAITS_MS]) {
    await sleep(wait, undefined, { signal: cloud.closing });
    if (await postOnce(cloud, url, body)) return;
  }
}

/** Sends a signed webhook to the upload's own address, or else the account's. One that fails is tried three times more. */
export function notify(cloud: Cloud, asset: Asset, notification: object): void {
  const url = asset.notificationUrl ?? cloud.settings.notificationUrl;
  if (url) cloud.keep(post(cloud, url, JSON.stringify(notification)));
}

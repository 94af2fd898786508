import http from 'node:http';
import https from 'node:https';
import { v2 as cloudinary } from 'cloudinary';
import type { Account } from './options.js';
import { Refusal } from './refusal.js';

interface SdkFailure {
  error?: { message?: string; http_code?: number };
  message?: string;
  http_code?: number;
}

/** Runs one of the SDK's Admin API methods. Its errors hold the secret, so only their status and message get out. */
export async function callAdmin<Reply>(
  account: Account,
  call: (api: typeof cloudinary.api, options: object) => Promise<Reply>,
): Promise<Reply> {
  try {
    return await call(cloudinary.api, {
      cloud_name: account.cloudName,
      api_key: account.apiKey,
      api_secret: account.apiSecret,
      upload_prefix: account.apiBase,
      timeout: 15_000,
      // The SDK picks http or https once, on import, from its global settings. An agent overrides that.
      agent: account.apiBase.startsWith('http:') ? http.globalAgent : https.globalAgent,
    });
  } catch (thrown) {
    const { message = 'no answer', http_code: status } = (thrown as SdkFailure).error ?? (thrown as SdkFailure);
    if (status === 404) throw new Refusal(404, 'not-found', message);
    if (status === 420 || status === 429)
      throw new Refusal(429, 'rate-limited', "Cloudinary's Admin API limit is used up for this hour.");
    throw Object.assign(new Refusal(502, 'upstream', `Cloudinary's Admin API failed: ${message}`), { cause: status });
  }
}

import { deliveryBaseOf } from '@cld-elements/core';
import { drawSamples } from '../../scripts/samples/index.js';
import type { DemoCloud, Photo } from './cloud.js';

export interface AccountOptions {
  cloudinaryUrl: string;
  uploadSamples?: boolean;
  log(line: string): void;
}

/** Uses the account in a `CLOUDINARY_URL`. It writes nothing there unless `uploadSamples` is set. */
export async function accountCloud({ cloudinaryUrl, uploadSamples, log }: AccountOptions): Promise<DemoCloud> {
  const [, apiKey, apiSecret, cloudName, search] =
    /^cloudinary:\/\/([^:]+):(.+)@([\w-]+)\/?(\?.*)?$/.exec(cloudinaryUrl.trim()) ?? [];
  if (!apiKey || !apiSecret || !cloudName) {
    throw new Error(
      'CLOUDINARY_URL must look like cloudinary://<key>:<secret>@<cloud name>. Unset it to use the emulator.',
    );
  }
  const query = Object.fromEntries(new URLSearchParams(search));
  const apiBase = query.upload_prefix ?? 'https://api.cloudinary.com';
  const url = {
    secure: query.secure !== 'false',
    privateCdn: query.private_cdn === 'true',
    secureDistribution: query.secure_distribution,
    cname: query.cname,
  };
  const deliveryBase = deliveryBaseOf({ cloud: { cloudName }, url }) ?? `https://res.cloudinary.com/${cloudName}`;

  async function call(path: string, body?: FormData): Promise<{ resources: Photo[] }> {
    const response = await fetch(`${apiBase}/v1_1/${cloudName}/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Basic ${btoa(`${apiKey}:${apiSecret}`)}` },
      body,
      signal: AbortSignal.timeout(120_000),
    }).catch((cause: unknown) => {
      throw new Error(`Could not reach ${apiBase}. Unset CLOUDINARY_URL to use the emulator.`, { cause });
    });
    const reply = await response.json().catch(() => ({}));
    if (!response.ok) {
      throw new Error(`Cloudinary answered ${response.status}: ${reply.error?.message ?? 'no reason given'}.`);
    }
    return reply;
  }

  for (const { publicId, bytes, tags, context, type = 'upload' } of uploadSamples ? await drawSamples() : []) {
    log(`Uploading ${publicId}…`);
    const form = new FormData();
    form.set('file', new File([new Uint8Array(bytes)], publicId.replace(/.*\//, '')));
    form.set('public_id', publicId);
    form.set('type', type);
    form.set('tags', tags.join());
    form.set('context', `alt=${context.alt}`);
    await call('auto/upload', form);
  }

  const samples = await call('resources/image/upload?prefix=cld-elements/&max_results=1');
  const latest = await call('resources/image/upload?max_results=50');
  const note =
    `Served by the Cloudinary account "${cloudName}", which pays for each transformation.` +
    (samples.resources.length ? '' : ' The examples need their sample media there: run npm start -- --upload-samples');
  log(note);
  const photos = latest.resources.filter(({ public_id }) => !public_id.startsWith('cld-elements/')).slice(0, 12);
  return {
    cloudName,
    apiKey,
    apiSecret,
    apiBase,
    deliveryBase,
    emulated: false,
    photos,
    note,
    close: () => Promise.resolve(),
  };
}

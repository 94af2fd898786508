import { createHash } from 'node:crypto';
import * as v from 'valibot';
import type { AssetName } from '../admin-api.js';
import { announce, readModeration } from '../moderation-status.js';
import { Refusal } from '../refusal.js';
import { readBytes } from '../request-body.js';
import { checked, parseJson, type Route } from '../route.js';
import type { Settings } from '../settings.js';
import { matches } from '../upload-proof.js';

const named = v.looseObject({ public_id: v.nullish(v.string()) });
const schema = v.looseObject({
  ...named.entries,
  notification_type: v.nullish(v.string()),
  resources: v.fallback(v.array(named), []),
});

/** What Cloudinary posted. */
export type Notification = v.InferOutput<typeof schema>;

/** A video's moderation lists its findings frame by frame. */
const largestBody = 8 * 1024 ** 2;

/** In seconds. Cloudinary's own SDK allows two hours. */
const oldest = 2 * 3600;
const tolerableSkew = 5 * 60;

function checkSignature({ headers }: Request, body: Buffer, settings: Settings): void {
  const signature = headers.get('x-cld-signature') ?? '';
  const timestamp = headers.get('x-cld-timestamp') ?? '';
  const expected = createHash(signature.length === 64 ? 'sha256' : settings.signatureAlgorithm)
    .update(body)
    .update(timestamp + (settings.webhookSecret || settings.apiSecret))
    .digest('hex');
  if (!matches(signature, expected)) {
    throw new Refusal(401, 'bad-signature', 'X-Cld-Signature does not match. The body must arrive unparsed.');
  }
  const age = Date.now() / 1000 - (/^\d+$/.test(timestamp) ? Number(timestamp) : NaN);
  if (!(age <= oldest && age >= -tolerableSkew)) {
    throw new Refusal(401, 'stale-timestamp', 'X-Cld-Timestamp must be within the last two hours.');
  }
}

/** Every public ID in a notification, at any depth. Cloudinary adds kinds of notification, each with a shape of its own. */
function publicIdsIn(value: unknown, key = ''): string[] {
  if (typeof value === 'string') return /(^|_)public_ids?$/.test(key) ? [value] : [];
  if (Array.isArray(value)) return value.flatMap((item) => publicIdsIn(item, key));
  return value instanceof Object ? Object.entries(value).flatMap(([name, item]) => publicIdsIn(item, name)) : [];
}

/** A chain of moderations may end with a summary, and an add-on for images gives its verdict with the upload. */
function hasVerdict({ notification_type: kind, moderation_status: status, moderation }: Notification): boolean {
  return Boolean(kind?.startsWith('moderation')) || /"(approved|rejected)"/.test(JSON.stringify([status, moderation]));
}

/** Not every kind of notification gives the asset's types, but its URL has them. */
function assetNameOf(publicId: string, notification: Notification): Required<AssetName> {
  const url = `${notification.secure_url ?? notification.url}`;
  const [, resourceType = 'image', type = 'upload'] =
    /\/(image|video|raw)\/(upload|private|authenticated)\//.exec(url) ?? [];
  return {
    publicId,
    resourceType: `${notification.resource_type ?? resourceType}`,
    type: `${notification.type ?? type}`,
  };
}

/** Notifications repeat and overtake each other, and each speaks for one add-on. So Cloudinary is asked how things stand. */
async function settle(settings: Settings, publicId: string, notification: Notification): Promise<void> {
  const name = assetNameOf(publicId, notification);
  const version = Number(notification.version) || 0;
  const rejected = notification.moderation_status === 'rejected';
  const asked = Date.now();
  // A rejection is taken at its word when it cannot be checked. An approval fails, and Cloudinary sends it again.
  const now = await readModeration(settings, name).catch((error: unknown) => {
    if (!rejected) throw error;
  });
  if (now?.status === 'approved' || now?.status === 'rejected') {
    await announce(settings, { ...name, status: now.status, version: now.version ?? version }, asked);
  } else if (rejected && version >= (now?.version ?? 0)) {
    const time = Date.parse(`${notification.moderation_updated_at}`) || asked;
    await announce(settings, { ...name, status: 'rejected', version }, time);
  }
}

/** `POST webhook`: Cloudinary's notifications. The signature takes the place of `authorize`. */
export const webhook: Route = async (request, settings) => {
  const { cache } = settings;
  const body = await readBytes(request, largestBody);
  checkSignature(request, body, settings);
  const posted = parseJson(body);
  const notification = checked(schema, posted);

  await cache.forget(...new Set(publicIdsIn(posted)));
  if (notification.public_id && hasVerdict(notification)) await settle(settings, notification.public_id, notification);

  const name = `notified:${createHash('sha256').update(body).digest('hex')}`;
  await cache.merged(name, async () => {
    if (!settings.onNotification || (await cache.store.get(name))) return;
    await settings.onNotification(notification);
    await cache.store.set(name, true, 2 * oldest * 1000);
  });
  return { received: true };
};

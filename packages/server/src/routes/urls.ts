import * as v from 'valibot';
import { assetUrl } from '@cld-elements/core';
import { checkDelivery, type DeliveryPolicy } from '../delivery-policy.js';
import { parsePath, signing } from '../delivery.js';
import { readModeration } from '../moderation-status.js';
import { Refusal, refuse } from '../refusal.js';
import { readBody, type Route } from '../route.js';

/** What `urls` signs. A signed URL works for anyone who has it, and does not expire. */
export interface UrlPolicy extends DeliveryPolicy {
  /** Signs only for assets whose moderation is approved. On by default when the upload policy requires moderation. */
  approvedOnly?: boolean;
}

const body = v.object({ urls: v.pipe(v.array(v.string()), v.nonEmpty(), v.maxLength(100)) });

/** `POST urls`: signs the URLs of one authenticated or private asset, such as those of a `srcset`. */
export const urls: Route = async (request, settings) => {
  const asked = (await readBody(request, body)).urls.map((url) =>
    // The host is the server's to choose, so whatever stands before the resource type is dropped.
    parsePath(/\/(image|video|raw)\/(upload|private|authenticated|fetch)\/[^?#]*$/.exec(url)?.[0] ?? '', settings),
  );
  const [{ publicId, resourceType, type }] = asked as [(typeof asked)[number]];
  await settings.authorize(request, 'urls', { publicId });

  if (type !== 'authenticated' && type !== 'private') refuse('Only authenticated and private assets need signed URLs.');
  for (const url of asked) {
    if (url.publicId !== publicId || url.resourceType !== resourceType || url.type !== type) {
      refuse('All URLs of one request must be of one asset.');
    }
    checkDelivery(url, 'urls', settings.urls);
  }
  if (settings.urls?.approvedOnly ?? settings.upload?.moderation) {
    const { status, stale } = await readModeration(settings, { publicId, resourceType, type });
    // A signature cannot be taken back, so an old approval is not enough.
    if (stale) {
      throw new Refusal(
        429,
        'rate-limited',
        "The approval cannot be checked: Cloudinary's Admin API limit is used up.",
      );
    }
    if (status !== 'approved') refuse(`"${publicId}" is not approved: its status is ${status}.`);
  }
  return { urls: asked.map((url) => assetUrl({ ...url, ...signing(settings), forceVersion: true })) };
};

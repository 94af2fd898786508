import { callResource } from '../admin-api.js';
import type { Resource } from '../options.js';
import { Refusal } from '../refusal.js';
import { readBody, type Route } from '../route.js';
import { proofSchema, verifyUpload } from '../upload-proof.js';

/** `POST verify`: checks that Cloudinary signed an upload result, and hands it to the app. */
export const verify: Route = async (request, settings) => {
  const proof = await readBody(request, proofSchema);
  const viewer = await settings.authorize(request, 'verify', { publicId: proof.public_id });
  const { publicId, version } = verifyUpload(proof, settings);

  // The signature does not say who uploaded. Where each viewer has a folder, that does.
  const { folder } = settings.upload ?? {};
  const own = typeof folder === 'function' && `${await folder({ request, viewer, asked: {} })}/`.replace(/\/+$/, '/');
  if (own && !publicId.startsWith(own)) {
    throw new Refusal(403, 'not-allowed', `"${publicId}" is not in this viewer's folder.`);
  }

  async function lookUp(): Promise<Resource> {
    const reply = await callResource(settings, { publicId, resourceType: proof.resource_type, type: proof.type });
    // The browser named the types, and another type can have an asset of the same ID.
    if (reply.version !== version) {
      throw new Refusal(409, 'superseded', `"${publicId}" is no longer the version that was uploaded.`);
    }
    return reply;
  }

  await settings.cache.forget(publicId);
  await settings.onUpload?.({ publicId, version, viewer, request, lookUp });
  return { public_id: publicId, version };
};

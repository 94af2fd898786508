import * as v from 'valibot';
import { callAdmin, callResource, isNotFound } from '../admin-api.js';
import { Refusal } from '../refusal.js';
import { readBody, type Route } from '../route.js';
import { isOwnUpload } from '../upload-policy.js';
import { proofSchema, verifyUpload } from '../upload-proof.js';

const body = v.object({ ...proofSchema.entries, upload_id: v.optional(v.string(), '') });

/** `POST delete`: deletes an upload that the same viewer has just made. */
export const deleteUpload: Route = async (request, settings) => {
  const { deleteWindow } = settings;
  if (!deleteWindow) throw new Refusal(403, 'forbidden', 'The server deletes nothing. Set deleteWindow there.');
  const proof = await readBody(request, body);
  const viewer = await settings.authorize(request, 'delete', { publicId: proof.public_id });
  const { publicId, version } = verifyUpload(proof, settings);

  if (
    !(await isOwnUpload(
      { publicId, uploadId: proof.upload_id },
      { request, viewer, asked: { public_id: proof.upload_id } },
      settings,
    ))
  ) {
    throw new Refusal(403, 'not-allowed', `This server did not sign "${publicId}" for this viewer.`);
  }
  // A version is the time of its upload, and Cloudinary has signed it.
  if (Date.now() / 1000 - version > deleteWindow) {
    throw new Refusal(403, 'not-allowed', `An upload can be deleted only for ${deleteWindow} seconds.`);
  }

  const { resource_type: resourceType, type } = proof;
  try {
    // The browser named the types, and the asset may have been replaced since.
    const asset = await callResource(settings, { publicId, resourceType, type });
    if (asset.placeholder) return { result: 'not found' };
    if (asset.version !== version) {
      throw new Refusal(409, 'superseded', `"${publicId}" is no longer the version that was uploaded.`);
    }
  } catch (error) {
    if (isNotFound(error)) return { result: 'not found' };
    throw error;
  }

  // First, so that the app never holds on to an asset that has gone, and can refuse by throwing.
  await settings.onDelete?.({ publicId, version, viewer, request });
  const json = { public_id: publicId, type, invalidate: true };
  const { result } = await callAdmin<{ result: string }>(settings, [resourceType, 'destroy'], { json });
  await settings.cache.forget(publicId);
  return { result };
};

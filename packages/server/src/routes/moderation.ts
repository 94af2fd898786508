import * as v from 'valibot';
import { moderationOf, type ModerationRecord } from '@cld-elements/core';
import { callResource } from '../admin-api.js';
import { announce, readModeration } from '../moderation-status.js';
import { Refusal } from '../refusal.js';
import { assetName, readBody, readQuery, type Route } from '../route.js';

const decision = v.object({
  ...assetName.entries,
  status: v.picklist(['approved', 'rejected']),
  version: v.optional(v.number()),
});

/** `GET moderation`: an asset's status, and its tags once it is approved. */
export const moderation: Route = async (request, settings) => {
  const name = readQuery(request, assetName);
  await settings.authorize(request, 'moderation', { publicId: name.publicId });
  return readModeration(settings, name);
};

/** `GET moderation/preview`: sends a reviewer to the file, whatever its status. */
export const preview: Route = async (request, settings) => {
  const name = readQuery(request, assetName);
  await settings.authorize(request, 'review', { publicId: name.publicId });
  const { secure_url: location } = await callResource(settings, name);
  return new Response(null, { status: 302, headers: { location, 'cache-control': 'no-store' } });
};

/** `POST moderation/review`: a reviewer's verdict. With `version`, it holds only for the upload that they saw. */
export const review: Route = async (request, settings) => {
  const { status, version, ...name } = await readBody(request, decision);
  await settings.authorize(request, 'review', { publicId: name.publicId });
  if (version !== undefined && (await callResource(settings, name)).version !== version) {
    await settings.cache.forget(name.publicId);
    throw new Refusal(409, 'superseded', `"${name.publicId}" was replaced since it was shown. Look at it again.`);
  }
  const resource = await callResource(settings, name, { json: { moderation_status: status } }).finally(() =>
    settings.cache.forget(name.publicId),
  );
  const report = moderationOf(resource as ModerationRecord);
  if (report.status === status) await announce(settings, { ...name, status, version: resource.version }, Date.now());
  return report;
};

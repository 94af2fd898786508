import { moderationOf, type ModerationRecord, type ModerationReport } from '@cld-elements/core';
import { callResource, isNotFound, type AssetName } from './admin-api.js';
import { groupOf } from './cache.js';
import type { Settings } from './settings.js';

/** An asset's moderation, from the cache where that is recent. */
export function readModeration(settings: Settings, name: AssetName): Promise<ModerationReport> {
  const { publicId, resourceType = 'image', type = 'upload' } = name;
  const longest = (settings.maxAge?.moderation ?? 600) * 1000;
  return settings.cache.get<ModerationReport>({
    group: groupOf(publicId),
    key: ['moderation', resourceType, type, publicId],
    // A verdict on a new upload is looked for often, and less so the longer it takes. A version is the upload's time.
    maxAge: ({ status, version = 0 }) =>
      status === 'pending' ? Math.min(longest, Math.max(5000, (Date.now() - version * 1000) / 4)) : longest,
    cautious: true,
    load: () =>
      callResource(settings, name).then(
        (resource) => moderationOf(resource as ModerationRecord),
        (error: unknown) => {
          if (isNotFound(error)) return { status: 'missing', tags: [] };
          throw error;
        },
      ),
  });
}

/** A moderation's outcome, as the hooks get it. */
export interface Verdict extends Required<AssetName> {
  version: number;
  status: 'approved' | 'rejected';
}

/** Calls the hook for a verdict, unless it is the one last told, or older than that. `time` is when it was true. */
export function announce(settings: Settings, verdict: Verdict, time: number): Promise<void> {
  const { cache } = settings;
  const name = JSON.stringify(['told', verdict.resourceType, verdict.type, verdict.publicId]);
  return cache.inTurn(name, async () => {
    const told = await cache.store.get<Verdict & { time: number }>(name);
    if (told && (verdict.version - told.version || time - told.time) < 0) return;
    if (told?.version !== verdict.version || told.status !== verdict.status) {
      await (verdict.status === 'approved' ? settings.onApproved : settings.onRejected)?.(verdict);
    }
    // Only now, so that Cloudinary's retry reaches a hook that threw.
    await cache.store.set(name, { ...verdict, time }, 7 * 24 * 3_600_000);
  });
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Cloud } from '../cloud.js';
import { notify } from '../notify.js';
import { isoSeconds, type Asset, type ModerationStep } from '../store/asset.js';
import { describeResource } from '../store/descriptions.js';

type Verdict = 'approved' | 'rejected';

/** A reviewer's verdict is final. An add-on's rejection aborts the rest, and its approval starts the next. */
function after(steps: ModerationStep[], kind: string, status: Verdict): ModerationStep[] {
  const done = steps.filter((step) => step.kind !== kind && /approved|rejected/.test(step.status));
  const open = steps.filter((step) => step.kind !== kind && /pending|queued/.test(step.status));
  const rest = open.map((step, index): ModerationStep => {
    if (status === 'rejected') return { kind: step.kind, status: 'aborted' };
    return { kind: step.kind, status: index === 0 ? 'pending' : 'queued' };
  });
  return [...done, { kind, status, updated_at: isoSeconds(new Date()) }, ...(kind === 'manual' ? [] : rest)];
}

/** Records a verdict on this version of an asset, and tells the webhook. Resolves to nothing if it was replaced. */
export async function decide(cloud: Cloud, asset: Asset, kind: string, status: Verdict): Promise<Asset | undefined> {
  const decided = await cloud.assets.amend(asset, ({ moderation = [] }) =>
    // A reviewer may have been quicker than the add-on.
    kind === 'manual' || moderation.some((step) => step.kind === kind && step.status === 'pending')
      ? { moderation: after(moderation, kind, status) }
      : undefined,
  );
  if (!decided) return;
  const { public_id, asset_id, version, url, secure_url, created_at } = describeResource(cloud, decided);
  const outcome = {
    moderation_status: status,
    moderation_updated_at: isoSeconds(new Date()),
    public_id,
    asset_id,
    version,
    url,
    secure_url,
    uploaded_at: created_at,
  };
  notify(cloud, decided, { notification_type: 'moderation', moderation_kind: kind, ...outcome });
  const { moderation = [] } = decided;
  const endsChain = moderation.length > 1 && !moderation.some((step) => step.status === 'pending');
  if (endsChain) notify(cloud, decided, { notification_type: 'moderation_summary', moderation, ...outcome });
  moderate(cloud, decided);
  return decided;
}

/** Stands in for the add-on whose turn it is. It cannot see, so it rejects what has "unsafe" in its name. */
export function moderate(cloud: Cloud, asset: Asset): void {
  const kind = asset.moderation?.find(({ status }) => status === 'pending')?.kind;
  if (!kind || kind === 'manual') return;
  const verdict = /unsafe/i.test(`${asset.publicId} ${asset.originalFilename}`) ? 'rejected' : 'approved';
  cloud.keep(
    sleep(cloud.settings.moderationDelay, undefined, { signal: cloud.closing }).then(() =>
      decide(cloud, asset, kind, verdict),
    ),
  );
}

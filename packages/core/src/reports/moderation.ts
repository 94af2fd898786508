export const moderationStatuses = ['approved', 'pending', 'rejected', 'unknown', 'missing'] as const;

/** `unknown` is an asset that nobody moderates, or one with a status that this library does not know. */
export type ModerationStatus = 'approved' | 'pending' | 'rejected' | 'unknown' | 'missing';

/** What the `moderation` route answers. */
export interface ModerationReport {
  status: ModerationStatus;
  /** Empty unless it is approved. */
  tags: string[];
  version?: number;
  stale?: boolean;
}

/** The fields that matter in an upload result, an Admin API result, a notification or a report. */
export interface ModerationRecord {
  status?: string;
  moderation_status?: string;
  moderation?: readonly { status?: string }[];
  placeholder?: boolean;
  tags?: readonly string[];
  version?: number;
  stale?: boolean;
}

function statusOf({ status, moderation_status, moderation, placeholder }: ModerationRecord): ModerationStatus {
  const steps = Array.isArray(moderation) ? moderation.map((step) => step?.status) : [];
  // Where Cloudinary gives an overall status it stands, since a reviewer can overrule an add-on.
  const fallback = steps.length ? steps : [status];
  const all = moderation_status ? [moderation_status] : fallback;
  if (all.some((each) => each === 'rejected' || each === 'aborted')) return 'rejected';
  // A deleted asset with a backup keeps its record as a placeholder. So does a rejected one, which is why it goes first.
  if (placeholder || status === 'missing') return 'missing';
  if ([...all, ...steps].some((each) => each === 'pending' || each === 'queued')) return 'pending';
  return all.every((each) => each === 'approved') ? 'approved' : 'unknown';
}

/** Only an asset that has passed every moderation is approved, and only then are its tags given out. */
export function moderationOf(record: ModerationRecord): ModerationReport {
  const status = statusOf(record);
  const tags = status === 'approved' && Array.isArray(record.tags) ? record.tags.map(String) : [];
  return { status, tags, version: record.version, ...(record.stale && { stale: true }) };
}

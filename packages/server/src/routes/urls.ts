import * as v from 'valibot';
import { assetUrl, type ParsedUrl } from '@cld-elements/core';
import { checkDelivery, checkUnambiguous, type DeliveryPolicy } from '../delivery-policy.js';
import { parsePath, signing } from '../delivery.js';
import { readModeration } from '../moderation-status.js';
import { Refusal, refuse } from '../refusal.js';
import { readBody, type Route } from '../route.js';
import type { Settings } from '../settings.js';

/** What `urls` signs. A signed URL works for anyone who has it, and does not expire. */
export interface UrlPolicy extends DeliveryPolicy {
  /** Signs only for assets whose moderation is approved. On by default when the upload policy requires moderation. */
  approvedOnly?: boolean;
}

const bodyOf = (mostUrls: number): v.GenericSchema<{ urls: string[] }> =>
  v.object({ urls: v.pipe(v.array(v.string()), v.nonEmpty(), v.maxLength(mostUrls)) });
const oneAssetBody = bodyOf(100);
const batchBody = bodyOf(1000);
const largestBatch = 512 * 1024;

const optionHint = 'For an account with strict transformations, set urls.strictTransformations.';

/** The host is the server's to choose, so whatever stands before the resource type is dropped. */
const parse = (url: string, settings: Settings): ParsedUrl =>
  parsePath(/\/(image|video|raw)\/(upload|private|authenticated|fetch)\/[^?#]*$/.exec(url)?.[0] ?? '', settings);

const sign = (url: ParsedUrl, settings: Settings): string =>
  assetUrl({ ...url, ...signing(settings), forceVersion: true });

const assetKey = ({ resourceType, type, publicId }: ParsedUrl): string => `${resourceType}/${type}/${publicId}`;

async function checkApproval({ publicId, resourceType, type }: ParsedUrl, settings: Settings): Promise<void> {
  if (!(settings.urls?.approvedOnly ?? settings.upload?.moderation)) return;
  const { status, stale } = await readModeration(settings, { publicId, resourceType, type });
  // A signature cannot be taken back, so an old approval is not enough.
  if (stale) {
    throw new Refusal(429, 'rate-limited', "The approval cannot be checked: Cloudinary's Admin API limit is used up.");
  }
  if (status !== 'approved') refuse(`"${publicId}" is not approved: its status is ${status}.`);
}

/** The URLs of one authenticated or private asset, such as those of a `srcset`: all or none. */
async function signOneAsset(request: Request, settings: Settings): Promise<object> {
  const asked = (await readBody(request, oneAssetBody)).urls.map((url) => parse(url, settings));
  const first = asked[0] as ParsedUrl;
  await settings.authorize(request, 'urls', { publicId: first.publicId });

  if (first.type !== 'authenticated' && first.type !== 'private') {
    refuse(`Only authenticated and private assets need signed URLs. ${optionHint}`);
  }
  for (const url of asked) {
    if (assetKey(url) !== assetKey(first)) refuse(`All URLs of one request must be of one asset. ${optionHint}`);
    checkDelivery(url, 'urls', settings.urls);
  }
  await checkApproval(first, settings);
  return { urls: asked.map((url) => sign(url, settings)) };
}

/** Runs a check the first time that its key comes up, and gives the same outcome after that. */
function oncePerKey(): (key: string, check: () => Promise<unknown>) => Promise<unknown> {
  const outcomes = new Map<string, Promise<unknown>>();
  return (key, check) => {
    const outcome = outcomes.get(key) ?? check();
    outcomes.set(key, outcome);
    return outcome;
  };
}

function asRefusal(thrown: unknown): Refusal {
  if (thrown instanceof Refusal && thrown.status < 500) return thrown;
  throw thrown;
}

/** The URLs of any number of assets. One that is refused is `null` in the reply, and does not hold up the others. */
async function signBatch(request: Request, settings: Settings): Promise<object> {
  const body = await readBody(request, batchBody, largestBatch);
  const authorizeOnce = oncePerKey();
  const approveOnce = oncePerKey();

  async function admit(text: string): Promise<ParsedUrl> {
    const url = parse(text, settings);
    const { publicId } = url;
    await authorizeOnce(publicId, () => settings.authorize(request, 'urls', { publicId }));
    checkDelivery(url, 'urls', settings.urls);
    checkUnambiguous(publicId, 'urls', settings.urls);
    return url;
  }

  async function signIfApproved(url: ParsedUrl): Promise<string> {
    await approveOnce(assetKey(url), () => checkApproval(url, settings));
    return sign(url, settings);
  }

  const outcomes: (string | Refusal)[] = [];
  // Approvals are read in turn, since each may be a call to the Admin API.
  for (const url of await Promise.all(body.urls.map((text) => admit(text).catch(asRefusal)))) {
    outcomes.push(url instanceof Refusal ? url : await signIfApproved(url).catch(asRefusal));
  }
  const [first] = outcomes;
  const isLikeFirst = (outcome: string | Refusal): boolean => `${outcome}` === `${first}`;
  if (first instanceof Refusal && outcomes.every(isLikeFirst)) throw first;
  return {
    urls: outcomes.map((outcome) => (outcome instanceof Refusal ? null : outcome)),
    errors: outcomes.flatMap((outcome, index) =>
      outcome instanceof Refusal
        ? [{ index, status: outcome.status, code: outcome.code, message: outcome.message }]
        : [],
    ),
  };
}

/** `POST urls`: signs delivery URLs. */
export const urls: Route = (request, settings) =>
  settings.urls?.strictTransformations ? signBatch(request, settings) : signOneAsset(request, settings);

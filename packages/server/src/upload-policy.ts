import { createHmac } from 'node:crypto';
import { toFields, type UploadParams } from '@cld-elements/core';
import type { Account } from './account.js';
import type { Viewer } from './authorization.js';
import { refuse } from './refusal.js';

export interface UploadRequest {
  request: Request;
  viewer?: Viewer;
  /** The fields that the browser asked to have signed. */
  asked: Readonly<Record<string, string>>;
}

type PerUpload<Value> = Value | ((upload: UploadRequest) => Value | Promise<Value>);

/** What `sign` permits. A function must give the same answer for the same request, since a long upload signs again. */
export interface UploadPolicy {
  /** Uploads go here, or to a subfolder that the browser names. Without it, the browser can name no folder. */
  folder?: PerUpload<string>;
  /** The preset for every upload. Without it, the browser can name none. */
  preset?: PerUpload<string>;
  /** The only formats that Cloudinary will take, such as `['jpg', 'png']`. */
  formats?: readonly string[];
  /** Further parameters that the browser may set, such as `tags` and `context`. */
  allow?: readonly string[];
  /** Parameters to add to every upload. */
  params?: PerUpload<Readonly<Record<string, string | number | boolean>>>;
  /** Names the asset. Whoever gets this signature can also delete an asset of that name, so make it the viewer's own. */
  publicId?: PerUpload<string>;
  /** Lets an upload replace the asset that `publicId` names. */
  overwrite?: boolean;
  /** The moderation that every upload needs, in order: `['aws_rek_video', 'manual']`. */
  moderation?: string | readonly string[];
  /** The add-on that tags every upload, such as `azure_video_indexer`. */
  tagging?: string;
  /** How sure it must be of a tag, from 0 to 1: 0.6 by default. */
  tagConfidence?: number;
}

/** The fields for moderation and tagging. Nothing that the browser asks for can take their place. */
export const analysisFields = ({ moderation, tagging, tagConfidence = 0.6 }: UploadPolicy = {}): UploadParams => ({
  ...(moderation && { moderation: [moderation].flat().join('|') }),
  ...(tagging && { categorization: tagging, auto_tagging: tagConfidence }),
});

/** The policy decides these itself, whatever `allow` says. */
const governed = ['timestamp', 'folder', 'upload_preset', 'allowed_formats', 'public_id', 'overwrite'];

/** These could aim a signature at another asset or folder, or pass it off as Cloudinary's own. */
const neverAllowed = /^(version|asset_folder|use_|unique_filename|public_id.|asset_id|prefix|[a-z_]+_public_ids?$)/;

/** Throws at start-up for a policy that would undo its own guarantees. */
export function checkPolicy({ allow = [], overwrite, publicId }: UploadPolicy = {}): void {
  const unsafe = allow.find((name) => governed.includes(name) || neverAllowed.test(name));
  if (unsafe) {
    throw new Error(`upload.allow cannot hold "${unsafe}". Set it on the server, through the policy's own options.`);
  }
  if (overwrite && !publicId) {
    throw new Error("upload.overwrite needs upload.publicId, to say which asset is the viewer's.");
  }
}

const isRandomId = (id: string): boolean => /^[a-z\d]{24}$/.test(id);

/**
 * A signature over a public ID is also good for deleting that asset, so the browser's choice is never signed as it
 * stands. It is hashed with the viewer and the secret: the same again for a retry, and never somebody else's ID.
 */
function derivedId(asked: string, viewer: Viewer | undefined, { apiSecret }: Account): string {
  // Anonymous callers have nothing but the randomness of the name to keep them apart.
  if (!isRandomId(asked)) {
    refuse('The server chooses public IDs. Set upload.publicId there, or leave public-id out.');
  }
  const message = JSON.stringify(['public_id', viewer?.id ?? null, asked]);
  return createHmac('sha256', apiSecret).update(message).digest('hex').slice(0, 24);
}

/** Whether `sign` named this asset for this viewer: after the random ID that only their browser had, or by `publicId`. */
export async function isOwnUpload(
  { publicId, uploadId }: { publicId: string; uploadId: string },
  upload: UploadRequest,
  settings: Account & { upload?: UploadPolicy },
): Promise<boolean> {
  const policy = settings.upload ?? {};
  if (policy.publicId) {
    // A fixed name, or one for nobody in particular, is everybody's.
    if (!upload.viewer || typeof policy.publicId !== 'function') return false;
    const { root, publicId: name } = await boundsOf(policy, upload);
    return publicId === (root ? `${root}/${name}` : name);
  }
  // A raw file's ID ends with its extension.
  const name = /([^/.]+)(\.[^/]*)?$/.exec(publicId)?.[1];
  return isRandomId(uploadId) && name === derivedId(uploadId, upload.viewer, settings);
}

/** What the policy says for one upload. */
interface Bounds {
  /** The folder that uploads must stay within. */
  root?: string;
  preset?: string;
  publicId?: string;
}

const falseValues = new Set(['false', '0']);

const valueFor = async <Value>(upload: UploadRequest, option?: PerUpload<Value>): Promise<Value | undefined> =>
  option instanceof Function ? option(upload) : option;

async function boundsOf(policy: UploadPolicy, upload: UploadRequest): Promise<Bounds> {
  const required = async (name: 'folder' | 'preset' | 'publicId'): Promise<string | undefined> => {
    const value = await valueFor(upload, policy[name]);
    // Falling back to no restriction would turn an app's bug into an open door.
    if (policy[name] && !value) throw new Error(`upload.${name} gave nothing for this request.`);
    return value;
  };
  const folder = await required('folder');
  return { root: folder?.replace(/\/+$/, ''), preset: await required('preset'), publicId: await required('publicId') };
}

function checkFolder(folder: string, root?: string): void {
  if (!root) refuse('The server allows no folder. Set upload.folder there.');
  if (!`${folder}/`.startsWith(`${root}/`)) refuse(`Uploads must go to "${root}" or a folder inside it.`);
}

function checkAsked(asked: UploadRequest['asked'], policy: UploadPolicy, { root, preset }: Bounds): void {
  const allowed = [...governed, 'source', ...(policy.allow ?? [])];
  const unknown = Object.keys(asked).find((name) => !allowed.includes(name));
  if (unknown) refuse(`The server does not sign "${unknown.slice(0, 60)}". If it should, add it to upload.allow.`);
  if (asked.folder) checkFolder(asked.folder, root);
  if (asked.upload_preset && asked.upload_preset !== preset) {
    refuse('The server does not allow that preset. Set upload.preset there.');
  }
  if (asked.overwrite && !falseValues.has(asked.overwrite) && !policy.overwrite) {
    refuse('The server does not allow overwriting.');
  }
  const format = asked.allowed_formats?.split(',').find((name) => policy.formats?.includes(name) === false);
  if (format !== undefined) refuse(`The server does not allow the format "${format.slice(0, 20)}".`);
}

/** The fields to sign, apart from the timestamp. It throws a `Refusal` that names the first one out of bounds. */
export async function applyPolicy(
  policy: UploadPolicy,
  upload: UploadRequest,
  account: Account,
): Promise<Record<string, string>> {
  const { asked, viewer } = upload;
  const bounds = await boundsOf(policy, upload);
  checkAsked(asked, policy, bounds);

  const { root, preset } = bounds;
  const publicId = bounds.publicId ?? (asked.public_id && derivedId(asked.public_id, viewer, account));
  const permittedOverwrite = policy.overwrite ? (asked.overwrite ?? 'true') : 'false';
  const fields = {
    ...asked,
    folder: asked.folder ?? root,
    upload_preset: preset,
    allowed_formats: asked.allowed_formats ?? policy.formats?.join(),
    public_id: publicId,
    // Signed uploads overwrite by default, and a preset may name assets after their files.
    overwrite: publicId || preset ? permittedOverwrite : asked.overwrite,
    ...(await valueFor(upload, policy.params)),
    ...analysisFields(policy),
  };
  return toFields(fields);
}

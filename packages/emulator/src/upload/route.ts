import type { Cloud } from '../cloud.js';
import type { Exchange } from '../http/exchange.js';
import { jsonReply, type Reply } from '../http/reply.js';
import { Refusal } from '../refusal.js';
import { isOneOf, RESOURCE_TYPES } from '../store/asset.js';
import { deleteByToken, destroy } from './destroy.js';
import { withForm, type Form } from './form.js';
import { upload } from './upload.js';

type Action = (form: Form) => Promise<object>;

function findAction(cloud: Cloud, exchange: Exchange, path: string): Action | undefined {
  if (path === 'upload' || path === 'auto/upload') return (form) => upload(cloud, exchange, form, 'auto');
  if (path === 'delete_by_token') return (form) => deleteByToken(cloud, form);
  const [, resourceType, action] = /^(\w+)\/(\w+)$/.exec(path) ?? [];
  if (!isOneOf(RESOURCE_TYPES, resourceType)) return undefined;
  if (action === 'upload') return (form) => upload(cloud, exchange, form, resourceType);
  if (action === 'destroy') return (form) => destroy(cloud, exchange, form, resourceType);
  return undefined;
}

/** Answers the Upload API, or resolves to undefined if `path`, which follows the cloud name, is not one of its routes. */
export async function uploadApi(cloud: Cloud, exchange: Exchange, path: string): Promise<Reply | undefined> {
  const action = findAction(cloud, exchange, path);
  if (!action) return undefined;
  if (exchange.method !== 'POST') throw new Refusal(405, `${path} takes POST, not ${exchange.method}`);
  return withForm(cloud, exchange, async (form) =>
    jsonReply(await action(form), 200, form.approximated ? { 'X-Cld-Emulator': 'approximated' } : {}),
  );
}

import type { Cloud } from '../cloud.js';
import type { Exchange } from '../http/exchange.js';
import { Parameters } from '../http/parameters.js';
import { UPLOAD_TYPES, type ResourceType } from '../store/asset.js';
import { instructionsIn, isAuthenticated, missing } from './credentials.js';
import { readDeleteToken } from './delete-token.js';
import type { Form } from './form.js';

interface Outcome {
  result: 'ok' | 'not found';
}

const outcome = (removed: boolean): Outcome => ({ result: removed ? 'ok' : 'not found' });

export async function destroy(
  cloud: Cloud,
  exchange: Exchange,
  { fields }: Form,
  resourceType: ResourceType,
): Promise<Outcome> {
  if (!isAuthenticated(exchange, fields, cloud.settings)) throw missing(fields.api_key ? 'signature' : 'api_key');
  const parameters = new Parameters(instructionsIn(fields));
  const publicId = parameters.required('public_id');
  const type = parameters.oneOf('type', [...UPLOAD_TYPES, 'fetch'], 'upload');
  // Delivery stops with the deletion, so there is nothing left to invalidate.
  parameters.boolean('invalidate');
  parameters.finish();
  return outcome(await cloud.assets.remove({ resourceType, type, publicId }));
}

export async function deleteByToken(cloud: Cloud, { fields }: Form): Promise<Outcome> {
  const parameters = new Parameters(instructionsIn(fields));
  const claim = readDeleteToken(parameters.required('token'), cloud.settings.secret);
  parameters.finish();
  return outcome(await cloud.assets.remove(claim, claim.versionId));
}

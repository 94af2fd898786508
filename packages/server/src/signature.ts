import { v2 as cloudinary } from 'cloudinary';
import type { Signature } from '../../core/src/upload/types.js';
import type { Account } from './options.js';

// The SDK's types leave out the algorithm.
const signFields: (fields: Record<string, string>, secret: string, algorithm: string) => string =
  cloudinary.utils.api_sign_request;

export const signatureOf = (fields: Record<string, string>, { apiSecret, signatureAlgorithm }: Account): string =>
  signFields(fields, apiSecret, signatureAlgorithm);

/** All that a browser needs to upload with these fields. */
export const signedReply = (params: Record<string, string>, account: Account): Signature => ({
  signature: signatureOf(params, account),
  timestamp: Number(params.timestamp),
  api_key: account.apiKey,
  cloud_name: account.cloudName,
  params,
});

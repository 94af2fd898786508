import { hexDigest, sameSecret } from '../digest.js';
import type { Exchange } from '../http/exchange.js';
import { badRequest, Refusal } from '../refusal.js';
import type { Settings } from '../settings.js';
import type { Fields } from './form.js';

const SIGNATURE_LIFETIME_S = 3600;
const UNSIGNED_FIELDS = ['cloud_name', 'resource_type', 'api_key', 'signature'];

export const missing = (name: string): Refusal => badRequest(`Missing required parameter - ${name}`);

/** Signature version 2, in which an `&` inside a value cannot pass for the start of another field. */
const stringToSign = (fields: Fields): string =>
  Object.keys(fields)
    .filter((name) => fields[name] !== '' && !UNSIGNED_FIELDS.includes(name))
    .sort()
    .map((name) => `${name}=${fields[name]}`.replaceAll('&', '%26'))
    .join('&');

function checkSignature(fields: Fields, { key, secret }: Settings): void {
  const { api_key: apiKey, signature = '', timestamp } = fields;
  if (!apiKey) throw missing('api_key');
  if (apiKey !== key) throw new Refusal(401, `Unknown API key ${apiKey}`);
  if (!timestamp) throw missing('timestamp');
  if (!/^\d{1,12}$/.test(timestamp)) throw badRequest(`Invalid timestamp ${timestamp}: it must be in Unix seconds`);
  const text = stringToSign(fields);
  if (!sameSecret(signature, hexDigest(signature.length === 64 ? 'sha256' : 'sha1', text + secret))) {
    throw new Refusal(401, `Invalid Signature ${signature}. String to sign - '${text}'.`);
  }
  if (Date.now() / 1000 - Number(timestamp) > SIGNATURE_LIFETIME_S) {
    const reported = new Date(Number(timestamp) * 1000).toISOString().replace('T', ' ').slice(0, 19);
    throw badRequest(`Stale request - reported time is ${reported} +0000 which is more than 1 hour ago`);
  }
}

/** Whether the request has HTTP Basic credentials. Wrong ones are refused. */
export function hasBasicAuth({ headers }: Exchange, { key, secret }: Settings): boolean {
  const encoded = /^Basic (.*)$/i.exec(headers.authorization ?? '')?.[1];
  if (encoded === undefined) return false;
  const [user, ...password] = Buffer.from(encoded, 'base64').toString().split(':');
  if (user !== key) throw new Refusal(401, 'unknown api_key');
  if (!sameSecret(password.join(':'), secret)) throw new Refusal(401, 'api_secret mismatch');
  return true;
}

/** Whether the request proves that it knows the secret. A proof that fails is refused. */
export function isAuthenticated(exchange: Exchange, fields: Fields, settings: Settings): boolean {
  if (!fields.signature) return hasBasicAuth(exchange, settings);
  checkSignature(fields, settings);
  return true;
}

/** The fields that say what to do: those that are not empty, and not there to authenticate. */
export const instructionsIn = (fields: Fields): Fields =>
  Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => value !== '' && ![...UNSIGNED_FIELDS, 'timestamp'].includes(name)),
  );

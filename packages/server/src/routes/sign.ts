import * as v from 'valibot';
import { toFields } from '@cld-elements/core';
import { Refusal } from '../refusal.js';
import { checked, readBody, storablePath, type Route } from '../route.js';
import { signedReply } from '../signature.js';
import { applyPolicy } from '../upload-policy.js';

const value = v.nullish(v.union([v.string(), v.number(), v.boolean(), v.array(v.string())]));
const body = v.object({ paramsToSign: v.record(v.string(), value) });
const paths = v.object({ folder: v.optional(storablePath), timestamp: v.optional(v.pipe(v.string(), v.digits())) });

/** In seconds. A signature lasts an hour from its timestamp, so one for the future would outlive its permission. */
const tolerableSkew = 5 * 60;

/** `POST sign`: signs an upload that lies within the app's policy. */
export const sign: Route = async (request, settings) => {
  const asked = toFields((await readBody(request, body)).paramsToSign);
  const viewer = await settings.authorize(request, 'sign', {});

  const now = Math.floor(Date.now() / 1000);
  const { timestamp = `${now}` } = checked(paths, asked);
  if (Math.abs(Number(timestamp) - now) > tolerableSkew) {
    throw new Refusal(
      400,
      'stale-timestamp',
      `The timestamp must be within five minutes of the server's, which is ${now}.`,
    );
  }
  const params = { ...(await applyPolicy(settings.upload ?? {}, { request, viewer, asked }, settings)), timestamp };
  return { ...signedReply(params, settings), unique: !settings.upload?.publicId };
};

import { Hono } from 'hono';
import { resolveSettings, type HandlerOptions } from './options.js';
import { Refusal } from './refusal.js';
import type { Route } from './route.js';
import { assets } from './routes/assets.js';
import { insights } from './routes/insights.js';
import { media } from './routes/media.js';
import { moderation, preview, review } from './routes/moderation.js';
import { pdfDownload, pdfInfo, pdfPage } from './routes/pdf.js';
import { sign } from './routes/sign.js';
import { urls } from './routes/urls.js';
import { usage } from './routes/usage.js';
import { verify } from './routes/verify.js';
import { restore, signReplacement, verifyReplacement, versionFile, versions } from './routes/versions.js';
import { webhook } from './routes/webhook.js';
import { checkPolicy } from './upload-policy.js';

export type Handler = (request: Request) => Promise<Response>;

export const routes: Record<string, [method: string, Route]> = {
  assets: ['GET', assets],
  insights: ['GET', insights],
  'media/*': ['GET', media],
  moderation: ['GET', moderation],
  'moderation/preview': ['GET', preview],
  'moderation/review': ['POST', review],
  'pdf/download': ['GET', pdfDownload],
  'pdf/info': ['GET', pdfInfo],
  'pdf/page': ['GET', pdfPage],
  sign: ['POST', sign],
  urls: ['POST', urls],
  usage: ['GET', usage],
  verify: ['POST', verify],
  versions: ['GET', versions],
  'versions/file': ['GET', versionFile],
  'versions/restore': ['POST', restore],
  'versions/sign': ['POST', signReplacement],
  'versions/verify': ['POST', verifyReplacement],
  webhook: ['POST', webhook],
};

// A browser on another origin reads the Date header to correct its clock.
const headers = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'access-control-expose-headers': 'Date',
};

/** Makes the function that answers every route. It throws at once when the account or the policy is unusable. */
export function createHandler(options: HandlerOptions = {}): Handler {
  const settings = resolveSettings(options);
  const { apiKey, apiSecret, basePath = '/api/cld', onError = console.error } = settings;
  checkPolicy(settings.upload);

  const redacted = (text: string): string =>
    [
      settings.webhookSecret || apiSecret,
      apiSecret,
      encodeURIComponent(apiSecret),
      btoa(`${apiKey}:${encodeURI(apiSecret)}`),
    ].reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);

  function failure(thrown: unknown, more = {}): Response {
    const { status, code, message } =
      thrown instanceof Refusal ? thrown : new Refusal(500, 'internal', 'The server failed. Its log has the reason.');
    if (status >= 500)
      onError(
        redacted(
          `cld-elements: ${thrown instanceof Error ? thrown.stack : 'A hook threw something that is no Error.'}`,
        ),
      );
    // A refusal may quote the caller, and hiding a guessed secret there would confirm the guess.
    return Response.json(
      { error: { code, message: status >= 500 ? redacted(message) : message } },
      { status, headers: { ...headers, ...more } },
    );
  }

  const app = new Hono({ strict: false }).basePath(basePath);
  for (const [path, [method, route]] of Object.entries(routes)) {
    app.all(path, async ({ req: { raw: request } }) => {
      // An element asks with HEAD why a picture did not load.
      if (request.method.replace('HEAD', 'GET') !== method)
        return failure(new Refusal(405, 'wrong-method', `Use ${method}.`), { allow: method });
      try {
        const answer = await route(request, settings);
        return answer instanceof Response ? answer : Response.json(answer, { headers });
      } catch (thrown) {
        return failure(thrown);
      }
    });
  }
  app.notFound(() => failure(new Refusal(404, 'no-route', `No such route under ${basePath}. Check basePath.`)));
  return async (request) => app.fetch(request);
}

import { Hono } from 'hono';
import { createAuthorizer } from './authorization.js';
import { checkOptions, type HandlerOptions } from './options.js';
import { Refusal } from './refusal.js';
import { discardBody } from './request-body.js';
import { jsonHeaders, type Route } from './route.js';
import { assets } from './routes/assets.js';
import { deleteUpload } from './routes/delete.js';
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
import { resolveSettings, type Settings } from './settings.js';

export type Handler = (request: Request) => Promise<Response>;

export const routes: Record<string, [method: string, Route]> = {
  assets: ['GET', assets],
  delete: ['POST', deleteUpload],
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

function withoutSecrets(text: string, { apiKey, apiSecret, webhookSecret }: Partial<Settings> = {}): string {
  if (!apiSecret) return text;
  const basicAuth = Buffer.from(`${apiKey}:${apiSecret}`).toString('base64');
  const secrets = [webhookSecret || apiSecret, apiSecret, encodeURIComponent(apiSecret), basicAuth];
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
}

/**
 * Makes the function that answers every route. It throws at once for an unusable option. The account is looked for at
 * the first request, since a framework's build imports its routes without one.
 */
export function createHandler(options: HandlerOptions = {}): Handler {
  checkOptions(options);
  const { basePath = '/api/cld', onError = console.error } = options;
  let settings: Settings | undefined;
  const log = (message: string): void => onError(withoutSecrets(`cld-elements: ${message}`, settings));
  const authorize = createAuthorizer(options.authorize, log);

  async function failure(request: Request, thrown: unknown): Promise<Response> {
    const { status, code, message, headers } =
      thrown instanceof Refusal ? thrown : new Refusal(500, 'internal', 'The server failed. Its log has the reason.');
    // Turning a download away is by design, and a log line for each would add to the load.
    if (status >= 500 && code !== 'busy') {
      log(thrown instanceof Error ? `${thrown.stack}` : 'A hook threw something that is no Error.');
    }
    const isReusable = await discardBody(request);
    // A refusal may quote the caller, and hiding a guessed secret there would confirm the guess.
    const error = { code, message: status >= 500 ? withoutSecrets(message, settings) : message };
    return Response.json(
      { error },
      { status, headers: { ...jsonHeaders, ...headers, ...(!isReusable && { connection: 'close' }) } },
    );
  }

  async function answer(request: Request, method: string, route: Route): Promise<Response> {
    // An element asks with HEAD why a picture did not load.
    const asked = request.method === 'HEAD' ? 'GET' : request.method;
    try {
      if (asked !== method) throw new Refusal(405, 'wrong-method', `Use ${method}.`).withHeader('allow', method);
      settings ??= resolveSettings(options, authorize);
      const reply = await route(request, settings);
      if (!(reply instanceof Response)) return Response.json(reply, { headers: jsonHeaders });
      // Hono drops the body of a reply to HEAD, which would leave open whatever feeds it.
      if (request.method === 'HEAD') await reply.body?.cancel();
      return reply;
    } catch (thrown) {
      return failure(request, thrown);
    }
  }

  const app = new Hono({ strict: false }).basePath(basePath);
  for (const [path, [method, route]] of Object.entries(routes)) {
    app.all(path, ({ req }) => answer(req.raw, method, route));
  }
  app.notFound(({ req }) =>
    failure(req.raw, new Refusal(404, 'no-route', `No such route under ${basePath}. Check basePath.`)),
  );
  return async (request) => app.fetch(request);
}

import { CldError } from '../error.js';
import { codeForStatus } from '../status.js';

export interface Post {
  url: string;
  form: FormData;
  headers: Record<string, string>;
  signal: AbortSignal;
  /** Gets the share of the body, from 0 to 1, that has left. */
  onProgress(share: number): void;
}

/** A status of 0 means that no answer came. */
interface Answer {
  status: number;
  text: string;
}

const remedies = [
  { cause: /^Upload preset/i, remedy: ' Check upload-preset, which without a signer must name an unsigned preset.' },
  {
    cause: /^(Invalid Signature|Unknown API key)/i,
    remedy: ' Check that the cloud name, the key and the secret are of one account.',
  },
  { cause: /^Stale request/i, remedy: " Check the clock that sets the signature's timestamp." },
];

/** In a browser, only XMLHttpRequest reports an upload's progress. */
const byXhr = ({ url, form, headers, signal, onProgress }: Post): Promise<Answer> =>
  new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
    request.onloadend = () => resolve({ status: request.status, text: request.responseText });
    signal.onabort = () => request.abort();
    request.send(form);
  });

async function byFetch({ url, form, headers, signal, onProgress }: Post): Promise<Answer> {
  const file = form.get('file');
  const size = file instanceof Blob ? file.size : 1;
  const encoded = new Response(form);
  let sent = 0;
  const body = encoded.body?.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(bytes, next) {
        sent += bytes.length;
        onProgress(Math.min(1, sent / size));
        next.enqueue(bytes);
      },
    }),
  );
  const init = {
    method: 'POST',
    headers: [...encoded.headers, ...Object.entries(headers)],
    body,
    signal,
    duplex: 'half',
  };
  try {
    const response = await fetch(url, init);
    return { status: response.status, text: await response.text() };
  } catch {
    return { status: 0, text: '' };
  }
}

/**
 * Posts a form and returns the JSON reply. It gives up after `timeout` without progress, or after `replyTimeout`
 * without an answer once all has been sent.
 */
export async function post(request: Post, timeout: number, replyTimeout: number): Promise<Record<string, unknown>> {
  const { url, signal } = request;
  const ending = new AbortController();
  const end = (): void => ending.abort();
  let timer = setTimeout(end, timeout);
  const onProgress = (share: number): void => {
    clearTimeout(timer);
    if (ending.signal.aborted) return;
    timer = setTimeout(end, share < 1 ? timeout : replyTimeout);
    request.onProgress(share);
  };
  signal.addEventListener('abort', end);

  const send = typeof XMLHttpRequest === 'undefined' ? byFetch : byXhr;
  let stalled = false;
  const { status, text } = await send({ ...request, signal: ending.signal, onProgress }).finally(() => {
    stalled = ending.signal.aborted;
    clearTimeout(timer);
    signal.removeEventListener('abort', end);
    end();
  });
  signal.throwIfAborted();

  let reply: { error?: { message?: string } } | null = null;
  try {
    reply = JSON.parse(text);
  } catch {
    // A proxy's error page, or a reply that was cut short: the status says which.
  }
  if (status >= 400) {
    const reason = `${reply?.error?.message ?? `${url} answered ${status}`}`.replace(/\.?$/, '.');
    const remedy = remedies.find(({ cause }) => cause.test(reason))?.remedy ?? '';
    throw new CldError(codeForStatus(status), reason + remedy, status);
  }
  if (reply instanceof Object) return reply;
  throw new CldError(
    'network',
    `${stalled ? 'The upload stalled' : `No usable answer from ${url}`}. Check the connection.`,
  );
}

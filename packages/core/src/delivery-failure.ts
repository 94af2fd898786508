import { CldError, type ErrorCode } from './error.js';
import { codeForStatus, notImplemented } from './status.js';

const remedies: Partial<Record<ErrorCode, string>> = {
  'not-found': 'Check the cloud name and the public ID, which for an image or a video takes no extension.',
  unauthorized: "Sign the URL, or check the account's security settings.",
  refused: 'Check the transformation.',
};

/** The error for a delivery response that is not a success, or for none at all. */
export function failureOf(url: string, response?: Response): CldError {
  if (!response) return new CldError('network', `Could not reach ${url}. Check the connection and delivery-base.`);
  const { status, headers } = response;
  const code = codeForStatus(status);
  const reason = headers.get('x-cld-error')?.replace(/\.$/, '') ?? `HTTP ${status} for ${url}`;
  const remedy = status === notImplemented ? 'Leave that out, or deliver from Cloudinary itself.' : remedies[code];
  return new CldError(code, `${reason}. ${remedy ?? 'Try again later.'}`, status);
}

/**
 * Asks why a URL did not load, since media elements show neither status nor headers. A `decode` error means that the
 * server delivers it now.
 */
export async function explainFailure(url: string, signal?: AbortSignal): Promise<CldError> {
  const response = await fetch(url, { method: 'HEAD', cache: 'no-store', signal }).catch(() => undefined);
  return response?.ok
    ? new CldError('decode', `The browser cannot show ${url}. Choose another format.`)
    : failureOf(url, response);
}

import { CldError, type ErrorCode } from './error.js';
import { codeForStatus, notImplemented } from './status.js';

const remedies: Partial<Record<ErrorCode, string>> = {
  'not-found': 'Check the cloud name and the public ID, which for an image or a video takes no extension.',
  unauthorized: `Sign the URL, or check the account's security settings. With "Strict transformations" on, set signed.`,
  refused: 'Check the transformation.',
};

/** The remedy, where a setting or a limit of the account is the cause. */
function accountRemedy(url: string, status: number, reason: string): string | undefined {
  if (/megapixels|too large/i.test(reason)) {
    return "That is a cap of the account's plan. Ask for less, or upload a smaller file.";
  }
  if (status !== 401) return undefined;
  const where = "in the account's security settings.";
  if (reason.includes('type fetch')) return `Clear "Fetched URL" ${where}`;
  const isBlockedFile = reason.includes('ACL') && /\.(pdf|zip)(\?|$)/i.test(url);
  return isBlockedFile ? `Turn on "Allow delivery of PDF and ZIP files" ${where}` : undefined;
}

/** The error for a delivery response that is not a success, or for none at all. */
export function failureOf(url: string, response?: Response): CldError {
  if (!response) return new CldError('network', `Could not reach ${url}. Check the connection and delivery-base.`);
  const { status, headers } = response;
  const code = codeForStatus(status);
  const reason = headers.get('x-cld-error')?.replace(/\.$/, '') ?? `HTTP ${status} for ${url}`;
  const usual = status === notImplemented ? 'Leave that out, or deliver from Cloudinary itself.' : remedies[code];
  const remedy = accountRemedy(url, status, reason) ?? usual;
  return new CldError(code, `${reason}. ${remedy ?? 'Try again later.'}`, status);
}

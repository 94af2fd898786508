import { placeholders } from '../../core/src/image/recipes.js';
import { defaultWidths } from '../../core/src/image/widths.js';
import type { ParsedUrl } from '../../core/src/url/parse-url.js';
import { refuse } from './refusal.js';

/** What may be delivered. Each distinct URL costs a credit, so all that is not named here is refused. */
export interface DeliveryPolicy {
  /** The folders whose assets it covers. `''` means all. */
  folders: readonly string[];
  /** The steps that may come before the responsive width, format and quality: exact URL syntax, or a test. */
  transformations?: readonly string[] | ((steps: string, publicId: string) => boolean);
}

/** What the elements add by themselves: a poster's frame, then a placeholder, a stream, or width, format and quality. */
const standard = new RegExp(
  `(^|/)(so_50p(/|$))?(ar_16:9,c_fill(/|$))?(${Object.values(placeholders).join('|')}|sp_auto|` +
    `(c_limit,w_(${defaultWidths.join('|')})(/|$))?(f_auto(:video)?(/|$))?(q_auto)?)$`,
);
const extensions = /^(|jpe?g|png|gif|webp|avif|svg|mp4|mov|webm|mp3|m4a|ogg|wav|vtt|m3u8|ts|pdf)$/;

/** Throws a refusal unless the policy under the handler's `option` covers a URL. */
export function checkDelivery(
  { signature, suffix, extension, publicId, transformation }: ParsedUrl,
  option: string,
  policy?: DeliveryPolicy,
): void {
  if (signature || suffix || !extensions.test(extension))
    refuse('The server takes only unsigned URLs with no suffix, in the usual formats.');
  if (!policy?.folders.some((folder) => !folder || publicId.startsWith(folder.replace(/\/*$/, '/'))))
    refuse(`The server does not serve this folder. Add it to ${option}.folders.`);
  const steps = transformation.join('/').replace(standard, '');
  const { transformations = [] } = policy;
  // These would have Cloudinary fetch from anywhere. Escapes are undone first, twice, as Cloudinary would.
  const plain = [1, 2].reduce(
    (text) => text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    steps,
  );
  if (/fetch:|fn_/i.test(plain)) refuse('The server serves no remote layer or function.');
  const allowed = (): boolean =>
    typeof transformations === 'function' ? transformations(steps, publicId) : transformations.includes(steps);
  if (steps && !allowed())
    refuse(`The server does not allow "${steps.slice(0, 200)}". Add it to ${option}.transformations.`);
}

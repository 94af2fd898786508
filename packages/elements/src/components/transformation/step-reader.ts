import type { ReactiveElement } from '@lit/reactive-element';
import { OnDemand } from '../../controllers/on-demand.js';

/** What an element loads when it first meets a `<cld-transformation>` child, a step object or a url-gen object. */
export const stepReader = new OnDemand('the code for steps', () => import('./with-steps.js'));

/** What any element may have, or a framework adds. */
const globalAttribute = /^(data-|aria-|_|(class|style|id|slot|part|role|title)$)/;

/** An attribute that the element does not know may be one of Cloudinary's own SDKs, which must not go unheard. */
export function checkForeignAttributes(host: ReactiveElement): void {
  const own = (host.constructor as typeof ReactiveElement).observedAttributes;
  const foreign = host.getAttributeNames().filter((name) => !own.includes(name) && !globalAttribute.test(name));
  if (foreign.length > 0) stepReader.get(host)?.reportSdkAttributes(host, foreign);
}

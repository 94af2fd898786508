import type { CldImage } from '@cld-elements/elements/image';

/** What a server-rendered element has fired before hydration gave it handlers, as far as its state still tells. */
export function missedEvents(element: HTMLElement): Event[] {
  const { state, error, currentSrc: url } = element as Partial<Pick<CldImage, 'state' | 'error' | 'currentSrc'>>;
  if (error) {
    const { code, message, status } = error;
    return [new CustomEvent('cld-error', { detail: { code, message, status } })];
  }
  return state === 'ready' && url ? [new CustomEvent('cld-load', { detail: { url } })] : [];
}

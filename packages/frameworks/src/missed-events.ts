import type { CldImage } from '@cld-elements/elements/image';

function lastEventOf(element: HTMLElement): Event | undefined {
  const { state, error, currentSrc: url } = element as Partial<Pick<CldImage, 'state' | 'error' | 'currentSrc'>>;
  if (error) {
    const { code, message, status } = error;
    return new CustomEvent('cld-error', { detail: { code, message, status } });
  }
  return state === 'ready' && url ? new CustomEvent('cld-load', { detail: { url } }) : undefined;
}

/**
 * What a server-rendered element has fired before hydration gave it handlers, as far as its state still tells. Only
 * those handlers missed it, so it is for handing to them, and is not dispatched again.
 */
export function missedEvents(element: HTMLElement): Event[] {
  const event = lastEventOf(element);
  return event
    ? [Object.defineProperties(event, { target: { value: element }, currentTarget: { value: element } })]
    : [];
}

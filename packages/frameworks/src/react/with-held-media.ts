import { createContext, createElement, forwardRef } from 'react';
import type { Wrapper } from './wrap.js';

/** True inside an element that decides in the browser whether its media may be fetched at all. */
export const HeldContext = createContext(false);

/** Keeps the images inside a wrapper out of a server's HTML, where they would load before that decision. */
export function withHeldMedia<Host, Props extends object>(element: Wrapper<Host, Props>): Wrapper<Host, Props> {
  return forwardRef<Host, object>(function Holding(props, ref) {
    return createElement(HeldContext.Provider, { value: true }, createElement(element, { ...(props as Props), ref }));
  }) as Wrapper<Host, Props>;
}

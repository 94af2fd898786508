import { createElement, useContext, useMemo } from 'react';
import { OuterContext } from './server-html.js';
import { extend, type Wrapper } from './wrap.js';

/** Keeps the pictures inside a wrapper out of a server's HTML, where they would load before the element has decided. */
export function withHeldMedia<Host, Props extends object>(element: Wrapper<Host, Props>): Wrapper<Host, Props> {
  return extend(element, function Holding(props) {
    const outer = useContext(OuterContext);
    const value = useMemo(() => ({ ...outer, isHeld: true }), [outer]);
    return createElement(OuterContext.Provider, { value }, createElement(element, props));
  });
}

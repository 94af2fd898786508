import { createContext, createElement, forwardRef, useContext, useMemo } from 'react';
import type { Settings } from '@cld-elements/elements/page';
import type { Wrapper } from './wrap.js';

/** The settings of the `<CldContext>` elements around a component. A server has no DOM to read them from. */
export const SettingsContext = createContext<Settings>({});

/** Has a context's wrapper give its delivery settings to React as well. */
export function withSettings<Host, Props extends Settings>(element: Wrapper<Host, Props>): Wrapper<Host, Props> {
  return forwardRef<Host, Settings>(function CldContext(props, ref) {
    const outer = useContext(SettingsContext);
    const cloudName = props.cloudName || outer.cloudName;
    const deliveryBase = props.deliveryBase || outer.deliveryBase;
    const value = useMemo(() => ({ cloudName, deliveryBase }), [cloudName, deliveryBase]);
    const context = createElement(element, { ...(props as Props), ref });
    return createElement(SettingsContext.Provider, { value }, context);
  }) as Wrapper<Host, Props>;
}

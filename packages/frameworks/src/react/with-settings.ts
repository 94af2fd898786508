import { createContext, createElement, forwardRef, useContext, useMemo } from 'react';
import type { Settings } from '@cld-elements/elements/page';
import type { Wrapper } from './wrap.js';

/** The settings of the `<CldContext>` elements around a component. A server has no DOM to read them from. */
export const SettingsContext = createContext<Settings>({});

/** The settings that a picture's URL depends on, each from the inner source unless only the outer one has it. */
export const inherit = (inner: Settings, outer: Settings): Settings => ({
  cloudName: inner.cloudName || outer.cloudName,
  deliveryBase: inner.deliveryBase || outer.deliveryBase,
  imageWidths: inner.imageWidths || outer.imageWidths,
  quality: inner.quality || outer.quality,
  signed: inner.signed ?? outer.signed,
});

/** Has a context's wrapper give its delivery settings to React as well. */
export function withSettings<Host, Props extends Settings>(element: Wrapper<Host, Props>): Wrapper<Host, Props> {
  return forwardRef<Host, Settings>(function CldContext(props, ref) {
    const outer = useContext(SettingsContext);
    const { cloudName, deliveryBase, imageWidths, quality, signed } = inherit(props, outer);
    const value = useMemo(
      () => ({ cloudName, deliveryBase, imageWidths, quality, signed }),
      [cloudName, deliveryBase, imageWidths, quality, signed],
    );
    const context = createElement(element, { ...(props as Props), ref });
    return createElement(SettingsContext.Provider, { value }, context);
  }) as Wrapper<Host, Props>;
}

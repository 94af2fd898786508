import { createElement, useContext, useMemo } from 'react';
import type { Settings } from '@cld-elements/elements/page';
import { settingsIn } from '@cld-elements/elements/shells';
import { OuterContext } from './server-html.js';
import { extend, type Wrapper } from './wrap.js';

/** Has a context's wrapper give its settings to React as well. */
export function withSettings<Host, Props extends Settings & { nonce?: string }>(
  element: Wrapper<Host, Props>,
): Wrapper<Host, Props> {
  return extend(element, function CldContext(props) {
    const outer = useContext(OuterContext);
    const settings = settingsIn({ properties: Object(props) }, outer.settings);
    const latest = { ...outer, settings, nonce: props.nonce ?? outer.nonce };
    // An equal value renders nothing inside again.
    const value = useMemo(() => latest, [JSON.stringify(latest)]);
    return createElement(OuterContext.Provider, { value }, createElement(element, props));
  });
}

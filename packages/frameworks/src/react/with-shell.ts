import { createElement, useContext, useMemo, useState, type HTMLAttributes } from 'react';
import { templateAttributes, type ShellMaker } from '@cld-elements/elements/shells';
import { asText, type TextProps } from '../as-text.js';
import { hidesChildren, wrapperShell } from '../wrapper-shell.js';
import { OuterContext, useIsServerHtml } from './server-html.js';
import { serverTagOf } from './server-tag.js';
import { extend, wrappedTags, type Wrapper } from './wrap.js';

type ShellProps = Pick<HTMLAttributes<unknown>, 'children' | 'dangerouslySetInnerHTML'>;

/** Has a wrapper send its element's shell from a server. The browser makes a shadow root of it, so hydration never sees it. */
export function withShell<Host, Props extends ShellProps>(
  element: Wrapper<Host, Props>,
  makeShell: ShellMaker,
): Wrapper<Host, Props> {
  return extend(element, function WithShell(props) {
    const outer = useContext(OuterContext);
    const [wasSent] = useState(useIsServerHtml());
    const held = useMemo(() => ({ ...outer, isHeld: true }), [outer]);
    if (!wasSent || props.dangerouslySetInnerHTML) return createElement(element, props);

    const tagName = `${wrappedTags.get(element)}`;
    const content = globalThis.document ? undefined : wrapperShell(makeShell, serverTagOf(tagName, props), outer);
    const shell =
      content && createElement('template', { ...templateAttributes, dangerouslySetInnerHTML: { __html: content } });
    const inside = hidesChildren(tagName)
      ? createElement(OuterContext.Provider, { value: held }, props.children)
      : props.children;
    return createElement(element, { ...props, ...asText(props as TextProps) }, shell, inside);
  });
}

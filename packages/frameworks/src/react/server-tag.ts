import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import type { ServerTag } from '@cld-elements/elements/shells';
import { wrappedTags } from './wrap.js';

type Props = { children?: ReactNode };

interface Lazy {
  _payload: unknown;
  _init(payload: unknown): unknown;
}

/**
 * A Server Component hands over a wrapper as a lazy reference, which React has no public way to look into. This is how
 * React reads one itself, and it suspends while the module loads. Any other lazy component is read the same way.
 */
function resolved(type: unknown): unknown {
  const { _init, _payload } = Object(type) as Partial<Lazy>;
  return _init ? _init(_payload) : type;
}

function tagsOf(children: ReactNode): ServerTag[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Props>(child)) return `${child}`.trim() ? [{ tagName: '#text', children: [] }] : [];
    const { type, props } = child;
    if (type === Fragment) return tagsOf(props.children);
    if (typeof type !== 'string') return serverTagOf(wrappedTags.get(Object(resolved(type))) ?? '#unknown', props);
    // Whether its class is known may differ between a server and a browser, which hydration would see.
    if (type === 'cld-transformation') return serverTagOf('#unknown', props);
    // A bare tag takes the names of attributes as well.
    return { ...serverTagOf(type, props), attributes: props as ServerTag['attributes'] };
  });
}

/** A wrapper's props and children, as the tag that it will render. */
export const serverTagOf = (tagName: string, props: Props): ServerTag => ({
  tagName,
  properties: props,
  children: tagName.startsWith('cld-') ? tagsOf(props.children) : [],
});

import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react';
import type { EventName, Listener, Settable } from '../bindings.js';
import { missedEvents } from '../missed-events.js';
import { attributeValue, writeProps } from '../write-props.js';

/** The props of a wrapper: the element's properties, a handler for each of its events, and those of any HTML element. */
export type WrapperProps<Host, Names extends keyof Host, Events extends Record<string, EventName>> = Omit<
  HTMLAttributes<Host>,
  Names | keyof Events
> &
  Settable<Host, Names> & { [Prop in keyof Events]?: Listener<Host, Events[Prop]> };

export type Wrapper<Host, Props> = ForwardRefExoticComponent<Props & RefAttributes<Host>>;

type Props = Record<string, unknown>;

/** The tag that each wrapper stands for, so that a parent can read its children without importing them. */
export const wrappedTags = new WeakMap<object, string>();

// React 18 warns of a layout effect on a server, where no effect runs anyway.
const useCommitEffect = globalThis.document ? useLayoutEffect : useEffect;

/** React 18 writes `false` as text on a custom element, and these attributes count whatever their text. */
const globalFlags = ['autoFocus', 'hidden', 'inert', 'itemScope'];

/**
 * Makes a React component of a tag. `attributes` gives each property's attribute, or null where it has none, and `events`
 * the event behind each handler. Unlike `@lit/react`, it renders attributes, so that a server's HTML is complete.
 */
export function wrap<Host extends HTMLElement, Own>(
  tagName: string,
  attributes: Record<string, string | null>,
  events: Record<string, EventName>,
): Wrapper<Host, Own> {
  const component = forwardRef<Host, Props>(function Component(props, ref) {
    const host = useRef<Host>(null);
    const committed = useRef<Props>(undefined);

    useCommitEffect(() => {
      const element = host.current as Host;
      const listening = new AbortController();
      for (const [prop, type] of Object.entries(events)) {
        const listener = (event: Event): void => (committed.current?.[prop] as EventListener | undefined)?.(event);
        element.addEventListener(type, listener, { signal: listening.signal });
      }
      return () => listening.abort();
    }, []);

    useCommitEffect(() => {
      const element = host.current as Host;
      const previous = committed.current;
      committed.current = props;
      writeProps(element, attributes, props, previous ?? {});
      if (previous) return;
      for (const event of missedEvents(element)) {
        const prop = Object.keys(events).find((name) => events[name] === event.type) ?? '';
        (props[prop] as EventListener | undefined)?.(event);
      }
    });

    useImperativeHandle(ref, () => host.current as Host, []);

    const rendered: Props = { ref: host };
    for (const [name, value] of Object.entries(props)) {
      if (name in events || (!value && globalFlags.includes(name))) continue;
      // React 18 does not rename className on a custom element.
      if (!(name in attributes)) rendered[name === 'className' ? 'class' : name] = value;
      else if (attributes[name] && attributeValue(value) != null) rendered[attributes[name]] = attributeValue(value);
    }
    return createElement(tagName, rendered);
  });
  component.displayName = tagName;
  wrappedTags.set(component, tagName);
  return component as Wrapper<Host, Own>;
}

/** A wrapper that does more than another, for the same tag. `render` is a component, and gets the `ref` among its props. */
export function extend<Host, Own>(
  inner: Wrapper<Host, Own>,
  render: (props: Own & RefAttributes<Host>) => ReactElement,
): Wrapper<Host, Own> {
  const component = forwardRef<Host, Props>((props, ref) => render({ ...(props as Own), ref }));
  component.displayName = render.name;
  wrappedTags.set(component, `${wrappedTags.get(inner)}`);
  return component as Wrapper<Host, Own>;
}

import { camelize, defineComponent, h, inject, ssrContextKey, toHandlerKey, type VNode } from 'vue';
import type { Tags } from '../generated/tags.js';
import { missedEvents } from '../missed-events.js';
import { attributeValue, isData, writeProps } from '../write-props.js';
import { wrappedTags } from './server-tag.js';
import type { Wrapper } from './tag-types.js';

type Props = Record<string, unknown>;

export interface Rendering {
  tagName: string;
  props: Props;
  children: VNode[];
}

/** It runs in a wrapper's `setup()`, and may give a function that changes what is rendered. */
export type Addition = (
  props: Props,
  attrs: Props,
  tagName: string,
) => ((rendering: Rendering) => Rendering) | undefined;

/** A copy with no proxies. Reading it all has Vue render again when a list is changed in place, as by `push()`. */
function snapshot(value: unknown, depth = 0): unknown {
  // The limit ends the walk through data that refers to itself.
  if (!isData(value) || depth > 8) return value;
  if (Array.isArray(value)) return value.map((item) => snapshot(item, depth + 1));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item, depth + 1)]));
}

function attributesFor(props: Props, attributes: Record<string, string | null>): Props {
  const entries = Object.entries(attributes).map(([name, attribute]) => [attribute, attributeValue(props[name])]);
  return Object.fromEntries(entries.filter(([attribute, text]) => attribute && text != null));
}

/** Makes a Vue component of a tag. `attributes` gives each property's attribute, or null where it has none. */
export function wrap<Tag extends keyof Tags>(
  tagName: Tag,
  attributes: Record<string, string | null>,
  addition?: Addition,
): Wrapper<Tag> {
  const hasModel = 'value' in attributes;
  /** A template may also use an attribute's name where that is not the property's, as with `playsinline`. */
  const aliases = Object.entries(attributes).flatMap(([name, attribute]) =>
    attribute && camelize(attribute) !== name ? [[camelize(attribute), name] as const] : [],
  );
  if (hasModel) aliases.push(['modelValue', 'value']);

  const component = defineComponent({
    name: camelize(`-${tagName}`),
    props: [...Object.keys(attributes), ...aliases.map(([alias]) => alias)],
    emits: hasModel ? ['update:modelValue'] : [],
    setup(given: Props, { attrs, emit, slots }) {
      const isOnServer = inject(ssrContextKey, undefined) !== undefined;
      const change = addition?.(given, attrs, tagName);
      let written: Props = {};

      function onMounted({ el }: VNode): void {
        for (const event of missedEvents(el as HTMLElement)) {
          const handlers = [attrs[toHandlerKey(camelize(event.type))] ?? []].flat() as EventListener[];
          for (const handler of handlers) handler(event);
        }
      }

      const onInput = ({ currentTarget }: Event): void => emit('update:modelValue', Object(currentTarget).value);

      return () => {
        const own = snapshot({ ...given }) as Props;
        for (const [alias, name] of aliases) own[name] ??= own[alias];
        const rendering = { tagName, props: own, children: slots.default?.() ?? [] };
        const { props, children } = change?.(rendering) ?? rendering;
        if (isOnServer) return h(tagName, attributesFor(props, attributes), children);

        // Vue itself would skip a list at hydration, and undo what the user has done before it.
        const write = ({ el }: VNode): void => {
          writeProps(el as HTMLElement, attributes, props, written);
          written = props;
        };
        const hooks = { onVnodeBeforeMount: write, onVnodeBeforeUpdate: write, onVnodeMounted: onMounted };
        return h(tagName, { ...hooks, ...(hasModel && { onInput }) }, children);
      };
    },
  });
  wrappedTags.set(component, tagName);
  return component as unknown as Wrapper<Tag>;
}

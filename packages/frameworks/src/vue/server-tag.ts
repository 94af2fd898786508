import { camelize, Comment, Fragment, isVNode, Text, type VNode } from 'vue';
import type { ServerTag } from '@cld-elements/elements/shells';

/** The tag that each wrapper stands for, so that a parent can read its children without importing them. */
export const wrappedTags = new WeakMap<object, string>();

function childrenOf({ children }: VNode): unknown[] {
  return Array.isArray(children) ? children : (Object(children).default?.() ?? []);
}

function tagOf(node: VNode): ServerTag {
  const { type, props } = node;
  const tagName = typeof type === 'string' ? type : (wrappedTags.get(Object(type)) ?? '#unknown');
  // A template may write either form of a name, and a wrapper or a bare tag takes both.
  const written = props ?? {};
  const inCamelCase = Object.fromEntries(Object.entries(written).map(([name, value]) => [camelize(name), value]));
  const children = tagName.startsWith('cld-') ? serverTagsOf(childrenOf(node)) : [];
  return { tagName, attributes: written, properties: inCamelCase, children };
}

/** The content of a slot, as the tags that it will render. */
export function serverTagsOf(nodes: unknown[]): ServerTag[] {
  return nodes.flat(Infinity).flatMap((node) => {
    if (!isVNode(node) || node.type === Comment) return [];
    if (node.type === Fragment) return serverTagsOf(childrenOf(node));
    if (node.type === Text) return `${node.children}`.trim() ? [{ tagName: '#text', children: [] }] : [];
    return tagOf(node);
  });
}

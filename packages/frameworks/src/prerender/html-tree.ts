// Reads parse5's tree.
import { defaultTreeAdapter, html, parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { ServerTag } from '@cld-elements/elements/shells';

export type HtmlElement = Tree.Element;

/** Only these are ever edited. The places of all other nodes would be most of a long page's memory. */
const hasPlace = /^(cld-|script$|template$)/;

const treeAdapter: typeof defaultTreeAdapter = {
  ...defaultTreeAdapter,
  setNodeSourceCodeLocation(node, location) {
    if (hasPlace.test(node.nodeName)) defaultTreeAdapter.setNodeSourceCodeLocation(node, location);
  },
};

export const parsePage = (page: string): Tree.Document => parse(page, { sourceCodeLocationInfo: true, treeAdapter });

export const attributesOf = ({ attrs }: HtmlElement): Record<string, string | undefined> =>
  Object.fromEntries(attrs.map(({ name, value }) => [name, value]));

const isElement = (node: Tree.Node): node is HtmlElement => 'tagName' in node;

/** Inside an `<svg>`, a tag of the same name is no custom element. */
export const isHtml = ({ namespaceURI }: HtmlElement): boolean => namespaceURI === html.NS.HTML;

export const isShadowRoot = (node: Tree.Node): node is Tree.Template =>
  'content' in node && node.attrs.some(({ name }) => name === 'shadowrootmode');

/** The elements that show inside a node. An ordinary `<template>` has none, and a declarative shadow root does. */
const elementsIn = (node: Tree.ParentNode): HtmlElement[] =>
  (isShadowRoot(node) ? node.content : node).childNodes.filter(isElement);

function childTag(node: Tree.ChildNode): ServerTag[] {
  if ('value' in node) return node.value.trim() ? [{ tagName: '#text', children: [] }] : [];
  if (!isElement(node) || isShadowRoot(node)) return [];
  return [node.tagName.startsWith('cld-') ? serverTagOf(node) : { tagName: node.tagName, children: [] }];
}

export const serverTagOf = (element: HtmlElement): ServerTag => ({
  tagName: element.tagName,
  attributes: attributesOf(element),
  children: element.childNodes.flatMap(childTag),
});

/** Visits the elements in the order of the page, with no recursion. What `visit` returns goes to those inside. */
export function walk<Context>(
  root: Tree.ParentNode,
  context: Context,
  visit: (element: HtmlElement, context: Context) => Context,
): void {
  const waiting: [HtmlElement, Context][] = [];
  const enter = (parent: Tree.ParentNode, inner: Context): void => {
    for (const element of elementsIn(parent).reverse()) waiting.push([element, inner]);
  };
  enter(root, context);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    enter(next[0], visit(...next));
  }
}

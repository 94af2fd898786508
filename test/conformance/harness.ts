// What the conformance tests do with every tag.
import { frames, loaded, mount, next } from '../../packages/elements/src/testing/page.js';
import { manifest } from './library.js';
import { subjects } from './subjects.js';

export const stage = (attributes = '') => mount(`<main ${attributes}></main>`, 'main');

/** Every element inside a root, through shadow roots. */
export const deep = (root) =>
  [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? deep(node.shadowRoot) : [])]);

export const visibleText = (element) =>
  deep(element.shadowRoot)
    .filter((node) => node.checkVisibility({ opacityProperty: true }))
    .flatMap((node) => [...node.childNodes].filter((child) => child instanceof Text).map((child) => child.data))
    .join(' ')
    .trim();

function harnessFor(declaration) {
  const { tagName } = declaration;
  const subject = subjects[tagName];
  if (!subject) throw new Error(`Add <${tagName}> to testing/subjects.ts in its folder.`);
  const create = (tag = tagName) => Object.assign(document.createElement(tag), subject.properties());
  const settled = (element) => (subject.loads ? loaded(element) : element.updateComplete.then(() => frames(1)));

  async function working(parent = stage(), element = create()) {
    await settled(parent.appendChild(element));
    return element;
  }

  async function broken(parent = stage(), element = create()) {
    const event = next(parent.getRootNode().host ?? parent, 'cld-error');
    await subject.breaks(element);
    parent.append(element);
    await subject.provoke?.(element);
    return [element, await event];
  }
  return { ...declaration, subject, create, settled, working, broken };
}

/** Each tag's entry in the manifest, with its subject and the ways to make one. */
export const tags = manifest.modules.flatMap(({ declarations }) => declarations).map(harnessFor);

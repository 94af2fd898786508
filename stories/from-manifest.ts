import type { Args, Meta } from '@storybook/web-components-vite';
import { action } from 'storybook/actions';
import manifest from '../custom-elements.json' with { type: 'json' };
import type { Manifest } from '../scripts/manifest/analyze.js';

const elements = (manifest as Manifest).modules.flatMap(({ declarations }) => declarations);

/** An element with the args as its attributes, whose events show in the Actions panel. */
export function create(tag: string, args: Args, ...children: Node[]): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(args)) {
    if (value != null && value !== false && value !== '') element.setAttribute(name, value === true ? '' : `${value}`);
  }
  for (const { name } of elements.find(({ tagName }) => tagName === tag)?.events ?? []) {
    if (name.startsWith('cld-')) element.addEventListener(name, (event) => action(name)((event as CustomEvent).detail));
  }
  element.append(...children);
  return element;
}

const typesWithOwnControl = new Set(['boolean', 'number']);

const controlFor = (type = ''): string => (typesWithOwnControl.has(type) ? type : 'text');

/** A control for each attribute in the manifest. `choices` turns some into menus. */
export function storyOf(tag: string, choices: Record<string, string[]> = {}): Meta {
  const element = elements.find(({ tagName }) => tagName === tag);
  if (!element) throw new Error(`<${tag}> is not in the manifest. Run: npm run manifest`);
  const { attributes, members, events, slots, cssParts, cssProperties } = element;

  const others = [...members, ...events, ...slots, ...cssParts, ...cssProperties]
    .filter(({ name }) => name)
    .map(({ name }) => [name, { control: false }]);
  // An attribute's property would repeat its row.
  const twins = attributes.map(({ fieldName }) => [fieldName, { table: { disable: true } }]);
  const controls = attributes.map(({ name, description, type }) => {
    const options = choices[name] && ['', ...choices[name]];
    const control = options ? 'select' : controlFor(type?.text);
    return [name, { description, options, control, table: { category: 'attributes', type: { summary: type?.text } } }];
  });
  return {
    component: tag,
    argTypes: Object.fromEntries([...others, ...twins, ...controls]),
    render: (args) => create(tag, args),
  };
}

export const sampleIds = 'lake forest dunes aurora balloons peaks mug vase lamp logo'
  .split(' ')
  .map((name) => `cld-elements/${name}`);

import type { Documented, Element, Member } from './analyze.js';

const code = (text = ''): string => (text ? `\`${text}\`` : '');

function table(heads: string[], rows: string[][]): string {
  if (!rows.length) return '';
  const lines = [heads, heads.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`).join('\n');
}

const simple = (head: string, items: Documented[]): string =>
  table(
    [head, 'Meaning'],
    items.map(({ name, description }) => [code(name) || '(default)', description]),
  );

const signature = ({ name, parameters = [] }: Member): string =>
  `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`;

/** An element's reference tables, in Markdown. */
export function referenceOf(element: Element): string {
  const { members, attributes, events, slots, cssParts, cssProperties, cssStates } = element;
  const properties = members.filter(({ kind, attribute }) => kind === 'field' && !attribute);
  const methods = members.filter(({ kind }) => kind === 'method');
  return [
    simple('Attribute', attributes),
    table(
      ['Property only', 'Type', 'Meaning'],
      properties.map(({ name, type, description, readonly }) => [
        code(name) + (readonly ? ' (read-only)' : ''),
        code(type?.text),
        description,
      ]),
    ),
    table(
      ['Method', 'Meaning'],
      methods.map((method) => [code(signature(method)), method.description]),
    ),
    table(
      ['Event', 'Type', 'When'],
      events
        .filter(({ inheritedFrom }) => !inheritedFrom)
        .map(({ name, type, description }) => [code(name), code(type?.text), description]),
    ),
    simple('Slot', slots),
    simple('Part', cssParts),
    table(
      ['CSS property', 'Default', 'Meaning'],
      cssProperties.map((property) => [code(property.name), code(property.default), property.description]),
    ),
    simple('State', cssStates),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** One row for each of several small elements. */
export function overviewOf(elements: Element[]): string {
  const names = (items: Documented[]): string => items.map(({ name }) => code(name)).join(', ');
  return table(
    ['Tag', 'Does', 'Attributes', 'Slots', 'Parts'],
    elements.map((element) => [
      code(element.tagName),
      element.description,
      ...[element.attributes, element.slots, element.cssParts].map(names),
    ]),
  );
}

/** One row for each element that has a page, with the first sentence about it. */
export function indexOf(elements: Element[]): string {
  return table(
    ['Element', 'What it is'],
    elements.map(({ tagName, docs, description }) => [
      `[${code(`<${tagName}>`)}](${docs})`,
      description.replace(/\. .*/, '.'),
    ]),
  );
}

import packageJson from '../../package.json' with { type: 'json' };
import type { Documented, Element } from './analyze.js';

/** The words in a type such as `"lazy" | "eager"`. */
const choicesOf = ({ type }: Documented): string[] =>
  [...(type?.text ?? '').matchAll(/(?<=^|\| )"([^"]+)"(?=$| \|)/g)].map(([, word = '']) => word);

const isFlag = ({ type }: Documented): boolean => type?.text === 'boolean';

const described = ({ name, description }: Documented): Documented => ({ name, description });

/** Tags and attributes in the custom data format of VS Code's HTML language service. */
export function htmlCustomData(elements: Element[]): object {
  const tags = elements.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: { kind: 'markdown', value: description },
    attributes: attributes.map((attribute) => ({
      name: attribute.name,
      description: { kind: 'markdown', value: attribute.description },
      // The service's name for an attribute that takes no value.
      ...(isFlag(attribute) && { valueSet: 'v' }),
      ...(choicesOf(attribute)[0] && { values: choicesOf(attribute).map((name) => ({ name })) }),
    })),
  }));
  return { version: 1.1, tags };
}

/** The same in the web-types format, which JetBrains editors find through package.json. */
export function webTypes(elements: Element[]): object {
  const tags = elements.map(({ tagName, description, attributes, members, events, slots }) => ({
    name: tagName,
    description,
    attributes: attributes.map((attribute) => ({
      ...described(attribute),
      value: isFlag(attribute) ? { kind: 'no-value' } : { type: attribute.type?.text },
    })),
    slots: slots.map(described),
    js: {
      properties: members
        .filter(({ kind, readonly }) => kind === 'field' && !readonly)
        .map((member) => ({ ...described(member), type: member.type?.text })),
      events: events.map(described),
    },
  }));
  return {
    name: packageJson.name,
    version: packageJson.version,
    'description-markup': 'markdown',
    'js-types-syntax': 'typescript',
    contributions: { html: { elements: tags } },
  };
}

import type { Analysis, Element, Member } from './analyze.js';
import { notice, type GeneratedFile } from './generated-file.js';

const generatedFolder = 'packages/frameworks/src/generated';

/** Wrappers that do more than pass their props on, and the file in `react/` that adds it. */
const additions: Record<string, [name: string, file: string] | undefined> = {
  'cld-context': ['withSettings', 'with-settings'],
  'cld-image': ['withServerImage', 'with-server-image'],
  'cld-moderation': ['withHeldMedia', 'with-held-media'],
};

/** Where React starts a new word within the name of a media event, as in `onTimeUpdate`. */
const wordStart = /(?<=.)(?=change|update|start|through|metadata|(?<!meta)data|(?<=can)play|picture|inpicture)|-/;

const handlerOf = (event: string): string =>
  `on${event
    .split(wordStart)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')}`;

const settable = ({ members }: Element): Member[] =>
  members.filter(({ kind, readonly }) => kind === 'field' && !readonly);

function attributeTable(element: Element): string {
  const pairs = settable(element).map(({ name, attribute }) => `${name}: ${attribute ? `'${attribute}'` : null}`);
  return `{ ${pairs.join(', ')} }`;
}

function wrapperOf(element: Element, folder: string): string {
  const { name, tagName, description, events } = element;
  const entry = `@cld-elements/elements/${folder}`;
  const [addition, file] = additions[tagName] ?? [];
  const wrapped = `wrap<Host, ${name}Props>('${tagName}', attributes, events)`;
  return `'use client';
${notice}import '${entry}';
import type { ${name} as Host } from '${entry}';
${addition ? `import { ${addition} } from '../react/${file}.js';\n` : ''}import { wrap, type WrapperProps } from '../react/wrap.js';

const attributes = ${attributeTable(element)};
const events = {${events.map((event) => ` ${handlerOf(event.name)}: '${event.name}'`).join()} } as const;

export type ${name}Props = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** ${description} */
export const ${name} = ${addition ? `${addition}(${wrapped})` : wrapped};
`;
}

function tagsOf(elements: Element[]): string {
  const rows = elements.map((element) => {
    const events = element.events.map(({ name }) => `'${name}'`).join(' | ') || 'never';
    return `  '${element.tagName}': { element: elements.${element.name}; attributes: ${attributeTable(element)}; events: ${events} };`;
  });
  return `${notice}import type * as elements from '@cld-elements/elements';

/** Each tag's class, the attribute of each property that can be set, and its events. */
export interface Tags {
${rows.join('\n')}
}
`;
}

/**
 * The React wrappers, and the table behind the JSX and Vue types, by path. Each wrapper has a file of its own, so that a
 * bundler drops the element with it.
 */
export function frameworkSources({ manifest, tags }: Analysis): GeneratedFile[] {
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const entries = new Map(tags.map(({ tagName, entry }) => [tagName, entry]));
  const wrappers = elements.map((element): GeneratedFile => [
    `${generatedFolder}/${element.tagName}.ts`,
    wrapperOf(element, `${entries.get(element.tagName)}`),
  ]);
  const exports = elements.map(
    ({ name, tagName }) => `export { ${name}, type ${name}Props } from './${tagName}.js';\n`,
  );
  return [
    ...wrappers,
    [`${generatedFolder}/react.ts`, notice + exports.join('')],
    [`${generatedFolder}/tags.ts`, tagsOf(elements)],
  ];
}

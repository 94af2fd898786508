import { posix } from 'node:path';
import type { Element, Manifest, Member } from './analyze.js';

export const generatedFolder = 'packages/frameworks/src/generated';

const notice = '// Written by `npm run manifest` from custom-elements.json.';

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

const attributeTable = (element: Element): string =>
  `{ ${settable(element)
    .map(({ name, attribute }) => `${name}: ${attribute ? `'${attribute}'` : null}`)
    .join(', ')} }`;

function wrapperOf(element: Element, path: string): string {
  const { name, tagName, description, events } = element;
  const entry = posix.relative(generatedFolder, path.replace('dist/lib', 'packages'));
  const [addition, file] = additions[tagName] ?? [];
  const wrapped = `wrap<Host, ${name}Props>('${tagName}', attributes, events)`;
  return `'use client';
${notice}
import '${entry}';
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
  return `${notice}
import type * as elements from '../../../elements/src/index.js';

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
export function frameworkSources({ modules }: Manifest): [path: string, text: string][] {
  const elements = modules.flatMap(({ declarations }) => declarations);
  const exports = elements.map(
    ({ name, tagName }) => `export { ${name}, type ${name}Props } from './${tagName}.js';\n`,
  );
  return [
    ...modules.flatMap(({ path, declarations }) =>
      declarations.map((element): [string, string] => [
        `${generatedFolder}/${element.tagName}.ts`,
        wrapperOf(element, path),
      ]),
    ),
    [`${generatedFolder}/react.ts`, `${notice}\n${exports.join('')}`],
    [`${generatedFolder}/tags.ts`, tagsOf(elements)],
  ];
}

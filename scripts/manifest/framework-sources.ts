import type { Analysis, Element, Member } from './analyze.js';
import { notice, type GeneratedFile } from './generated-file.js';

const generatedFolder = 'packages/frameworks/src/generated';

interface Addition {
  /** The function that adds it, which has the same name for each framework. */
  name: string;
  shell?: string;
}

/** Wrappers that do more than pass their props on. */
const additions: Record<string, Addition | undefined> = {
  'cld-banner': { name: 'withShell', shell: 'bannerShell' },
  'cld-compare': { name: 'withShell', shell: 'compareShell' },
  'cld-context': { name: 'withSettings' },
  'cld-gallery': { name: 'withShell', shell: 'galleryShell' },
  'cld-image': { name: 'withServerImage' },
  'cld-moderation': { name: 'withHeldMedia' },
  'cld-pdf-viewer': { name: 'withShell', shell: 'pdfViewerShell' },
  'cld-video': { name: 'withShell', shell: 'videoShell' },
};

function additionImports(addition: Addition | undefined, from: string): string {
  if (!addition) return '';
  const shell = addition.shell ? `import { ${addition.shell} } from '#shell-makers';\n` : '';
  return `${shell}import { ${addition.name} } from '${from}';\n`;
}

const vueTypes = "export type { Camel, CldTags, Model, OwnProps } from '../vue/tag-types.js';\n";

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

/** What the wrapper of a step has to do before any parent reads one. */
const stepLines = ({ tagName, name }: Element, entry: string): string =>
  tagName === 'cld-transformation'
    ? `import { ${name} as Step } from '${entry}';\nimport { knowSteps } from '../../wrapper-shell.js';\n\nknowSteps(Step);\n`
    : '';

function reactWrapper(element: Element, entry: string): string {
  const { name, tagName, description, events } = element;
  const addition = additions[tagName];
  const file = addition?.name.replace(/[A-Z]/g, '-$&').toLowerCase();
  const wrapped = `wrap<Host, ${name}Props>('${tagName}', attributes, events)`;
  const withAddition = `${addition?.name}(${[wrapped, addition?.shell].filter(Boolean).join(', ')})`;
  return `'use client';
${notice}import '${entry}';
import type { ${name} as Host } from '${entry}';
${additionImports(addition, `../../react/${file}.js`)}import { wrap, type WrapperProps } from '../../react/wrap.js';
${stepLines(element, entry)}
const attributes = ${attributeTable(element)};
const events = {${events.map((event) => ` ${handlerOf(event.name)}: '${event.name}'`).join()} } as const;

export type ${name}Props = WrapperProps<Host, keyof typeof attributes, typeof events>;

/** ${description} */
export const ${name} = ${addition ? withAddition : wrapped};
`;
}

function vueWrapper(element: Element, entry: string): string {
  const { name, tagName, description } = element;
  const addition = additions[tagName];
  const added = addition?.shell ? `${addition.name}(${addition.shell})` : addition?.name;
  return `${notice}import '${entry}';
${additionImports(addition, '../../vue/additions.js')}import type { Wrapper, WrapperProps } from '../../vue/tag-types.js';
import { wrap } from '../../vue/wrap.js';
${stepLines(element, entry)}
const attributes = ${attributeTable(element)};

export type ${name}Props = WrapperProps<'${tagName}'>;

/** ${description} */
export const ${name}: Wrapper<'${tagName}'> = wrap(${[`'${tagName}'`, 'attributes', added].filter(Boolean).join(', ')});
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
 * The React and Vue wrappers, and the table behind the JSX and Vue types, by path. Each wrapper has a file of its own, so
 * that a bundler drops the element with it.
 */
export function frameworkSources({ manifest, tags }: Analysis): GeneratedFile[] {
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const entries = new Map(tags.map(({ tagName, entry }) => [tagName, `@cld-elements/elements/${entry}`]));

  function filesOf(framework: string, wrapperOf: typeof reactWrapper, more = ''): GeneratedFile[] {
    const wrappers = elements.map((element): GeneratedFile => [
      `${generatedFolder}/${framework}/${element.tagName}.ts`,
      wrapperOf(element, `${entries.get(element.tagName)}`),
    ]);
    const exports = elements.map(
      ({ name, tagName }) => `export { ${name}, type ${name}Props } from './${framework}/${tagName}.js';\n`,
    );
    return [...wrappers, [`${generatedFolder}/${framework}.ts`, notice + exports.join('') + more]];
  }
  return [
    ...filesOf('react', reactWrapper),
    ...filesOf('vue', vueWrapper, vueTypes),
    [`${generatedFolder}/tags.ts`, tagsOf(elements)],
  ];
}

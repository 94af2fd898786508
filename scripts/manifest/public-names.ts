import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Element } from './analyze.js';
import { programOf, resolved } from './program.js';

/** Each published package's folder, and how the path of one of its built files becomes that of the source. */
const packages: [folder: string, built: string, source: string][] = [
  ['.', './dist/lib/', 'packages/'],
  ['packages/server', './dist/', 'packages/'],
  ['packages/emulator', './dist/', 'packages/emulator/src/'],
];

interface PackageJson {
  name: string;
  exports: Record<string, string | { types: string }>;
}

function exportedNames(): string[] {
  const entries = packages.flatMap(([folder, built, source]) => {
    const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as PackageJson;
    return Object.entries(exports).map(([path, target]) => ({
      entry: name + path.slice(1),
      file: typeof target === 'string' ? '' : target.types.replace(built, source),
    }));
  });
  const sourceOf = (file: string): string => (ts.sys.fileExists(file) ? file : file.replace(/\.d\.ts$/, '.ts'));
  const { checker, exportsOf } = programOf(entries.flatMap(({ file }) => (file ? sourceOf(file) : [])));
  return entries.flatMap(({ entry, file }) => [
    entry,
    ...(file ? exportsOf(sourceOf(file)) : []).map((alias) => {
      const { flags } = resolved(alias, checker);
      return `${entry} ${flags & ts.SymbolFlags.Value ? 'export' : 'type'} ${alias.name}`;
    }),
  ]);
}

function elementNames({
  tagName,
  members,
  attributes,
  events,
  slots,
  cssParts,
  cssProperties,
  cssStates,
}: Element): string[] {
  const kinds = {
    attribute: attributes,
    property: members.filter(({ kind }) => kind === 'field'),
    method: members.filter(({ kind }) => kind === 'method'),
    event: events,
    slot: slots,
    part: cssParts,
    css: cssProperties,
    state: cssStates,
  };
  return [
    `<${tagName}>`,
    ...Object.entries(kinds).flatMap(([kind, items]) =>
      items.map(({ name }) => `<${tagName}> ${kind} ${name || '(default)'}`),
    ),
  ];
}

/** Every name that users can depend on, one to a line: entries and their exports, and tags and their members. */
export const publicNames = (elements: Element[]): string[] =>
  [...exportedNames(), ...elements.flatMap(elementNames)].sort();

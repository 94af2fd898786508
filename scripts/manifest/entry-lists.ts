import { readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';
import { componentsFolder, elementNames, elementsSource } from '../element-folders.js';
import type { Analysis } from './analyze.js';
import { notice, type GeneratedFile } from './generated-file.js';
import { resolved, type Program } from './program.js';

const folder = 'packages/elements/src/entries/generated';

/** An export of an element's entry, taken from the file that declares it, so that nothing is registered. */
function exportLine(symbol: ts.Symbol): string {
  const file = symbol.declarations?.[0]?.getSourceFile().fileName ?? '';
  const path = posix.relative(`${elementsSource.replaceAll(sep, '/')}entries/generated`, file).replace(/\.ts$/, '.js');
  return `export ${symbol.flags & ts.SymbolFlags.Value ? '' : 'type '}{ ${symbol.name} } from '${path}';\n`;
}

function classes({ checker, exportsOf }: Program): string {
  const symbols = elementNames.flatMap((name) => exportsOf(`${componentsFolder}${name}/index.ts`));
  return notice + [...new Set(symbols.map((symbol) => exportLine(resolved(symbol, checker))))].join('');
}

function modules({ tags }: Analysis): string {
  const rows = tags.map(
    ({ tagName, entry }) => `  '${tagName}': () => import('../../components/${entry}/index.js'),\n`,
  );
  return `${notice}
/** What the loader fetches for each tag. */
export const modules: Record<string, (() => Promise<unknown>) | undefined> = {
${rows.join('')}};
`;
}

function roles({ tags }: Analysis): string {
  const rows = tags.flatMap(({ role, tagName }) => (role ? `  '${tagName}': '${role}',\n` : []));
  return `${notice}
/** The \`@role\` of each tag that has one. */
export const rolesByTag: Record<string, string | undefined> = {
${rows.join('')}};
`;
}

/** package.json, with an entry for each element in place of those that it has. */
function packageJson(): string {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { exports: Record<string, unknown> };
  const others = Object.entries(manifest.exports).filter(
    ([, target]) => !JSON.stringify(target).includes('/components/'),
  );
  const own = elementNames.map((name) => {
    const path = `./dist/lib/elements/src/components/${name}/index`;
    return [`./${name}`, { types: `${path}.d.ts`, default: `${path}.js` }];
  });
  return `${JSON.stringify({ ...manifest, exports: Object.fromEntries([...others, ...own]) }, null, 2)}\n`;
}

/** Every list of the elements that the code and the package need. */
export const entryLists = (analysis: Analysis): GeneratedFile[] => [
  [`${folder}/classes.ts`, classes(analysis.program)],
  [
    `${folder}/register.ts`,
    notice + elementNames.map((name) => `import '../../components/${name}/index.js';\n`).join(''),
  ],
  [`${folder}/modules.ts`, modules(analysis)],
  ['packages/elements/src/base/generated/roles.ts', roles(analysis)],
  ['package.json', packageJson()],
];

import { readdirSync } from 'node:fs';
import { sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { elementsSource } from '../element-folders.js';
import { notice, type GeneratedFile } from './generated-file.js';

type Translations = Record<string, Record<string, string>>;

const filesNamed = (name: string): string[] =>
  readdirSync(elementsSource, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith(`/${name}`))
    .sort();

const load = (path: string): Promise<object> => import(pathToFileURL(elementsSource + path).href);

async function english(): Promise<GeneratedFile> {
  let imports = '';
  let spreads = '';
  for (const path of filesNamed('strings.ts')) {
    const name = Object.keys(await load(path)).find((key) => key.endsWith('Strings'));
    if (!name) throw new Error(`${path} must export a table whose name ends in "Strings".`);
    imports += `import { ${name} } from '../../${path.replace(/\.ts$/, '.js')}';\n`;
    spreads += `  ...${name},\n`;
  }
  const comment = '/** Every string of every element. Each element holds its own, so English costs no request. */';
  const text = `${notice}${imports}\n${comment}\nexport const english = {\n${spreads}};\n`;
  return ['packages/elements/src/entries/generated/english.ts', text];
}

/** The table of all English strings, and a file for each other language, so that a page fetches only its own. */
export async function stringTables(): Promise<GeneratedFile[]> {
  const byLanguage: Translations = {};
  for (const path of filesNamed('translations.ts')) {
    const { translations } = (await load(path)) as { translations: Translations };
    for (const [language, table] of Object.entries(translations)) {
      byLanguage[language] = { ...byLanguage[language], ...table };
    }
  }
  const files = Object.entries(byLanguage).map(([language, table]): GeneratedFile => [
    `packages/elements/src/locales/generated/${language}.ts`,
    `${notice}export default ${JSON.stringify(table, null, 2)};\n`,
  ]);
  return [await english(), ...files];
}

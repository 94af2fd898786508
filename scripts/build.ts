// Builds the library into dist/. With --cdn, only what a script tag needs.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import manifest from '../package.json' with { type: 'json' };
import { emitDeclarations } from './build/declarations.js';
import { componentsFolder, elementNames, singleFileElements } from './element-folders.js';

const stylesHeading = `/*
 * Holds each element's space until its script has loaded. Heights are those of the elements as they first show, at the
 * default font size. Rules are in :where(), so that any rule of the page wins here as it does over an element's own.
 */
`;

function stylesheet(): string {
  const paths = elementNames.map((name) => `${componentsFolder}${name}/before-upgrade.css`).filter(existsSync);
  return [stylesHeading, ...paths.map((path) => readFileSync(path, 'utf8'))].join('\n');
}

function licenceOf(name: string): string {
  const file = readdirSync(`node_modules/${name}`).find((each) => /^licen[cs]e/i.test(each));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}`;
}

for (const mode of ['cdn', ...singleFileElements]) await build({ mode });
writeFileSync('dist/cdn/styles.css', stylesheet());
// Only the script-tag files have the dependencies inside them.
const bundled = Object.keys(manifest.dependencies).filter((name) => name !== 'parse5');
writeFileSync('dist/cdn/THIRD-PARTY-NOTICES.txt', bundled.map(licenceOf).join('\n\n'));

if (!process.argv.includes('--cdn')) {
  await build();
  emitDeclarations('tsconfig.build.json');
}

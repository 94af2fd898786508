import { existsSync, readdirSync, readFileSync } from 'node:fs';

const pages = [
  'README.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
  ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(path));

function frameworkOf(language, code) {
  if (/^[jt]sx$/.test(language)) return 'react';
  return language === 'vue' ? 'vue' : code.includes("from '@angular/") ? 'angular' : undefined;
}

/** Every fenced block in the READMEs and in docs/. Those with a `framework` are checked inside that framework's app. */
export const docExamples = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```$/gm)].map(({ 1: indent, 2: language, 3: body, index }) => {
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const place = `${page}:${text.slice(0, index).split('\n').length}`;
    return { page, place, name: place.replace(/\W/g, '-'), language, code, framework: frameworkOf(language, code) };
  });
});

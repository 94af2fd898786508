import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const pages = [
  'README.md',
  ...readdirSync('docs').map((name) => `docs/${name}`),
  ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
].filter((path) => path.endsWith('.md') && existsSync(path));

/** The code on these pages is that of an app, file by file. */
const appPages = /^docs\/(next|nuxt|astro|sveltekit|unit-tests)\.md$/;

function frameworkOf(page, language, code) {
  if (appPages.test(page)) return 'app';
  if (/^[jt]sx$/.test(language)) return 'react';
  return language === 'vue' ? 'vue' : code.includes("from '@angular/") ? 'angular' : undefined;
}

/** Every fenced block in the READMEs and in docs/. Those with a `framework` are checked inside that framework's app. */
export const docExamples = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^( *)```(\w*)\n([^]*?)^\1```$/gm)].map(({ 1: indent, 2: language, 3: body, index }) => {
    const code = body.replace(new RegExp(`^${indent}`, 'gm'), '');
    const place = `${page}:${text.slice(0, index).split('\n').length}`;
    // The last thing before an app's code is the name of its file.
    const file = /`([^`]+)`:\s*$/.exec(text.slice(0, index))?.[1];
    return {
      page,
      place,
      name: place.replace(/\W/g, '-'),
      language,
      code,
      file,
      framework: frameworkOf(page, language, code),
    };
  });
});

/** Fails unless each block of code in an app's page of docs is one of that app's files, whole. */
export function expectDocsOfApp(name) {
  const examples = docExamples.filter(({ page, language }) => page === `docs/${name}.md` && language !== 'text');
  assert.ok(examples.length >= 3, `docs/${name}.md shows too little of its app.`);
  for (const { file, code, place } of examples) {
    assert.ok(file, `The code at ${place} names no file.`);
    assert.equal(code, readFileSync(`test/frameworks/apps/${name}/${file}`, 'utf8'), place);
  }
}

import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/testing/**', 'test/**'];

/** Forbids a package's source to import the named packages, and anything that `more` matches. */
const mayNotImport = (name, packages, more = []) => ({
  files: [`packages/${name}/src/**`],
  ignores: name === 'emulator' ? [] : tests,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `(^|/)(${packages.join('|')})/src/|^@cld-elements/|^cld-elements`,
            message: 'Imports run one way: elements → core and server → core. The emulator stands alone.',
          },
          ...more,
        ],
      },
    ],
  },
});

const noNode = { regex: '^node:', message: 'This code runs in browsers.' };
const noLit = { regex: '^(lit|@lit)(/|$)', message: 'core has no DOM.' };
const noUrlBuilder = { regex: '^@cloudinary/url-gen', message: 'Only core builds URLs.' };

export default defineConfig(
  { ignores: ['**/dist', '**/.cache', 'storybook-static'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts', 'scripts/**/*.ts', 'demo/**/*.ts'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    // Tests are not typed, and Chai asserts through getters.
    files: tests,
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['packages/elements/**', 'stories/**'], extends: [lit['flat/recommended'], wc['flat/recommended']] },
  {
    files: ['packages/elements/src/**'],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=/style-map|unsafe-(html|svg)/]',
          message: 'This directive breaks a strict Content Security Policy or lets text become markup.',
        },
        { selector: 'MemberExpression[property.name=/^(inner|outer)HTML$/]', message: 'Text stays text.' },
      ],
    },
  },
  mayNotImport('core', ['elements', 'frameworks', 'server', 'emulator'], [noNode, noLit]),
  mayNotImport('elements', ['frameworks', 'server', 'emulator'], [noNode, noUrlBuilder]),
  mayNotImport('frameworks', ['server', 'emulator'], [noNode, noUrlBuilder]),
  mayNotImport('server', ['elements', 'frameworks', 'emulator']),
  mayNotImport('emulator', ['core', 'elements', 'frameworks', 'server'], [noUrlBuilder]),
  {
    files: ['packages/core/src/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'process', 'Buffer'] },
  },
);

import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importRules } from './scripts/lint/import-rules.js';
import { plainRules, terseSyntax } from './scripts/lint/plain-code.js';

const tests = ['**/*.test.ts', '**/testing/**', 'test/**'];

const unsafeSyntax = [
  {
    selector: 'ImportDeclaration[source.value=/style-map|unsafe-(html|svg)/]',
    message: 'This directive breaks a strict Content Security Policy or lets text become markup.',
  },
  { selector: 'MemberExpression[property.name=/^(inner|outer)HTML$/]', message: 'Text stays text.' },
];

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
  { ignores: tests, rules: { ...plainRules, 'no-restricted-syntax': ['error', ...terseSyntax] } },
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
    rules: { 'no-restricted-syntax': ['error', ...terseSyntax, ...unsafeSyntax] },
  },
  importRules(tests),
  {
    files: ['packages/core/src/**'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'process', 'Buffer'] },
  },
);

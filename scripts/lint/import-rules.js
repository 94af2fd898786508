// Imports run one way: between the packages, and between the layers of the elements.
import { createNodeResolver, importX } from 'eslint-plugin-import-x';

const byPath = {
  regex: '(^|/)(core|elements|frameworks|server|emulator)/src/',
  message: 'Import another package by its name.',
};
const noNode = { regex: '^node:', message: 'This code runs in browsers.' };
const noLit = { regex: '^(lit|@lit)(/|$)', message: 'core has no DOM.' };
const noUrlBuilder = { regex: '^@cloudinary/url-gen', message: 'Only core builds URLs.' };

/**
 * Of our own packages, allows only those that are named.
 * @param {string[]} names
 */
const onlyPackages = (...names) => ({
  regex: `^cld-elements|^@cld-elements/(?!(${names.join('|')})(/|$))`,
  message: 'Imports run one way: frameworks → elements → core, and server → core. The emulator stands alone.',
});

const patternsByPackage = {
  core: [onlyPackages(), noNode, noLit],
  elements: [onlyPackages('core'), noNode, noUrlBuilder],
  frameworks: [onlyPackages('core', 'elements'), noNode, noUrlBuilder],
  server: [onlyPackages('core')],
  emulator: [onlyPackages(), noUrlBuilder],
};

/** From the top. A layer imports only from itself and from those below it. */
const layers = [['entries'], ['components'], ['mixins', 'controllers'], ['base', 'locales']];

/** @param {string[]} folders */
const pathsOf = (folders) => folders.map((folder) => `packages/elements/src/${folder}`);

const zones = layers.slice(1).map((layer, index) => ({
  target: pathsOf(layer),
  from: pathsOf([...layers.slice(0, index + 1).flat(), 'testing']),
  message: `Imports run down the layers: ${layers.map((folders) => folders.join(' and ')).join(' → ')}.`,
}));

/** @param {string[]} tests The patterns of test files, to which these rules do not apply. */
export const importRules = (tests) => [
  ...Object.entries(patternsByPackage).map(([name, patterns]) => ({
    files: [`packages/${name}/src/**`],
    // The emulator is a second opinion on the other packages, so even its tests leave them alone.
    ignores: name === 'emulator' ? [] : tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [byPath, ...patterns] }] },
  })),
  {
    // The one part of the browser library that runs only in Node.
    files: ['packages/frameworks/src/prerender/command/**'],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [byPath, onlyPackages('core', 'elements')] }] },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
];

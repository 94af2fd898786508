export type GeneratedFile = [path: string, text: string];

export const notice = '// Written by `npm run manifest`.\n';

/** The folders in which every file is generated, so that one that is no longer written is stale. */
export const generatedFolders = [
  'packages/frameworks/src/generated',
  'packages/elements/src/entries/generated',
  'packages/elements/src/base/generated',
  'packages/elements/src/locales/generated',
];

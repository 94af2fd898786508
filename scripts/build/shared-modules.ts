const inCore = (names: string[]): string[] => names.map((name) => `packages/core/src/${name}.ts`);
const inElements = (names: string[]): string[] => names.map((name) => `packages/elements/src/${name}.ts`);

/**
 * The small modules that nearly every element needs, in a few files. esbuild, and so Angular, makes a chunk of each set
 * of modules that other on-demand parts import too. With a file for each of these, a gallery would come as 25 chunks.
 */
export const sharedModules = {
  text: inCore([
    'clamp',
    'error',
    'load-code',
    'image/recipes',
    'spelling/quantity',
    'url/asset-name',
    'url/cloud-name',
    'url/escape',
    'url/format-quality',
    'url/syntax',
    'url/without-parameters',
  ]),
  urls: inCore([
    'image/fitting-crops',
    'image/framing',
    'image/image-plan',
    'image/paid-effects',
    'image/picture-kind',
    'image/size-after',
    'image/widths',
    'url/asset',
    'url/build-url',
    'url/parse-url',
    'url/sealed',
  ]),
  // What most elements need from the start, and the image does not.
  common: [
    ...inCore(['gallery/items', 'json-fault', 'spelling/time']),
    ...inElements([
      'base/lists',
      'base/preferences',
      'controllers/localizer',
      'controllers/when-online',
      'locales/load',
    ]),
  ],
  // What shows a picture. A gallery's player and its spin would otherwise each split off a part.
  media: inElements([
    'base/pixel-ratio',
    'components/transformation/step-reader',
    'controllers/asset-source',
    'controllers/media-loader',
    'mixins/placeholder-box',
    'mixins/placeholder.styles',
  ]),
  // Each would be a chunk of a hundred bytes for the video.
  snippets: [...inCore(['spelling/offset', 'url/refuse']), ...inElements(['base/play-if-allowed'])],
  // Neither is on the way to a first picture, and as one file they split the others no further.
  setbacks: inElements([
    'controllers/diagnosis',
    'controllers/signing/ahead',
    'controllers/signing/batches',
    'controllers/signing/needs',
    'controllers/signing/signable',
    'controllers/signing/signer',
  ]),
  element: [
    // The compiler's helper for decorators.
    'helpers/esm/decorate.js',
    ...inElements([
      'base/after-paint',
      'base/basics',
      'base/cld-reactive-element',
      'base/converters',
      'base/define',
      'base/effect-names',
      'base/events',
      'base/generated/roles',
      'base/margin-options',
      'base/page',
      'base/printing',
      'base/property',
      'base/shell',
      'base/simulated',
      'base/tree',
      'controllers/hold',
      'controllers/host-style',
      'controllers/media-source',
      'controllers/on-demand',
      'controllers/settings',
      'controllers/signing-code',
      'mixins/lazy-load',
    ]),
  ],
};

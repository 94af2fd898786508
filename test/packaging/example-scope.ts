import { elements } from '../support/manifest.js';

/**
 * What a JavaScript example may use without declaring it, as the source of each value. An example that needs another
 * name fails its type check with "Cannot find name", and that name is then added here.
 */
const anywhere = {
  ...exportsOf('cld-elements/core', 'imageAttributes imageUrl videoUrl parseUrl upload'),
  ...exportsOf('cld-elements/configure', 'configure'),
  ...exportsOf('@cloudinary/url-gen/actions/effect', 'sepia'),
};

const inNode = {
  ...exportsOf('node:crypto', 'createHash'),
  ...exportsOf('@cld-elements/server', 'createHandler toNodeListener'),
  emulator: "await (await import('@cld-elements/emulator')).startEmulator()",
  apiSecret: "'secret'",
  signedIn: "({ request }: { request: Request }) => request.headers.has('cookie') && { id: 'reader' }",
  isReviewer: "({ request }: { request: Request }) => request.headers.has('authorization')",
  currentUser: "async (request: Request) => (request.headers.has('cookie') ? { id: 'reader' } : undefined)",
  tellUploader: '(...what: unknown[]) => what',
  savePhoto: '(owner: string | undefined, publicId: string) => [owner, publicId]',
};

const photo = "new File([await (await fetch('/hat.jpg')).blob()], 'hat.jpg', { type: 'image/jpeg' })";

const inBrowser = {
  // An element goes by the last word of its tag: `scene`, `viewer`.
  ...Object.fromEntries(elements.map(({ tagName }) => [tagName.split('-').at(-1), elementOf(tagName)])),
  player: elementOf('cld-video'),
  freshToken: "async () => 'token'",
  file: photo,
  files: `[${photo}]`,
  controller: 'new AbortController()',
  model: '{ maskOf: (frame: CanvasImageSource) => createImageBitmap(frame), dispose() {} }',
};

function exportsOf(module, names) {
  return Object.fromEntries(names.split(' ').map((name) => [name, `(await import('${module}')).${name}`]));
}

function elementOf(tag) {
  return `(await import('cld-elements'), document.body.appendChild(document.createElement('${tag}')))`;
}

export const runsInNode = (code) =>
  /@cld-elements\/|cld-elements\/(prerender|vite)|node:|\b(createHandler|createHash|emulator|process)\b/.test(code);

/** An example as a TypeScript module: after the names that it takes for granted, and with a URL in a comment made into a check. */
export function moduleOf(code) {
  const bare = code.replace(/(['"]).*?\1|\/\/.*/g, '');
  const isFree = (name) =>
    new RegExp(`(?<![.\\w])${name}\\b(?!:)`).test(bare) &&
    !new RegExp(`(const|let|function|import) (\\{[^}]*)?\\b${name}\\b`).test(bare);
  const scope = Object.entries({ ...anywhere, ...(runsInNode(code) ? inNode : inBrowser) })
    .filter(([name]) => isFree(name))
    .map(([name, value]) => `const ${name} = ${value};`);
  const checked = code.replace(
    /^(\w+\(.*\));\n\/\/ (https:\/\/\S+)$/gm,
    (_, call, url) => `if (${call} !== '${url}') throw new Error('It gives ' + ${call});\n`,
  );
  // On one line, so that an error's line is that of the example.
  return `export {}; ${scope.join(' ')} ${checked}`;
}

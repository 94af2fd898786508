import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { emptyProject, tarball } from '../support/project.js';
import { bundlers } from './bundlers.js';
import { elements } from '../support/manifest.js';
import { visitor } from './visitor.js';

/** Every dependency but Lit and the URL builder is heavy, and for later. */
const libraries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies)
  .filter((name) => !/^(lit$|@lit\/|@cloudinary\/url-gen$)/.test(name))
  .map((name) => `node_modules/${name}/`);

/** An entry, and those that it says it renders by importing them for their tags alone. */
function withRendered(entry) {
  const source = readFileSync(`packages/elements/src/components/${entry}/index.ts`, 'utf8');
  return [
    entry,
    ...[...source.matchAll(/^import '\.\.\/([\w-]+)\/index\.js'/gm)].flatMap(([, name]) => withRendered(name)),
  ];
}

const classesIn = ({ code }) =>
  elements
    .map(({ name }) => name)
    .filter((name) => new RegExp(`\\b${name}[$\\d]* = class|class ${name}\\b`).test(code));

const among = ({ modules }, parts) => parts.filter((part) => modules.some((path) => path.includes(part)));

// The parser is for prerendering alone, and must be in no part of a page's code.
const inBrowsers = libraries.filter((path) => !path.includes('parse5'));

describe("a user's build", () => {
  const site = visitor();
  let project, onDemand;
  before(async () => {
    project = await emptyProject();
    await project.install(await tarball());
    // Every part of an element that is imported on demand. Whole elements are found by their classes, and core's code
    // may come later for one element and at once for another.
    const lib = project.path('node_modules/cld-elements/dist/lib');
    const targets = readdirSync(lib, { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .flatMap((file) =>
        [...readFileSync(`${lib}/${file}`, 'utf8').matchAll(/import\("(\..+?)"\)/g)].map(([, path]) =>
          posix.join(file, '..', path),
        ),
      );
    onDemand = [...new Set(targets)]
      .filter((path) => path.startsWith('elements/') && !path.endsWith('/index.js'))
      .concat(libraries);
  });
  after(() => project.remove());

  for (const [bundler, bundle] of Object.entries(bundlers)) {
    const build = async (code, write) => {
      await project.write({ 'main.js': code });
      const result = await bundle(project, write);
      assert.deepEqual(result.warnings, []);
      return result;
    };

    async function expectOnly(entry, code) {
      const { initial } = await build(code);
      // The audio renders the video's controls, and not the video.
      const isItsControl = (other) => entry === 'audio' && other.entry === 'video' && other.tagName !== 'cld-video';
      const expected = elements
        .filter((other) => withRendered(entry).includes(other.entry) || isItsControl(other))
        .map(({ name }) => name);
      assert.deepEqual([classesIn(initial), among(initial, onDemand)], [expected, []], code);
      assert.match(initial.code, new RegExp(`define[$\\d]*\\("cld-${entry}"`), code);
    }

    for (const entry of new Set(elements.map((element) => element.entry))) {
      it(`with ${bundler} has only the ${entry} and what it renders`, () =>
        expectOnly(entry, `import 'cld-elements/${entry}';`));
    }

    // One with code of its own, one that renders another, and one that shares its entry.
    for (const { name, entry } of elements.filter(({ tagName }) => /^cld-(image|gallery|scrubber)$/.test(tagName))) {
      it(`with ${bundler} has no more than that from the wrapper ${name}`, async () => {
        for (const framework of ['react', 'vue']) {
          await expectOnly(entry, `import { ${name} } from 'cld-elements/${framework}'; console.log(${name});`);
        }
      });
    }

    it(`with ${bundler} keeps the heavy parts for later, even with every element`, async () => {
      const { initial, later } = await build("import 'cld-elements';");
      assert.equal(classesIn(initial).length, elements.length);
      assert.deepEqual([among(initial, onDemand), among(later, libraries)], [[], inBrowsers]);
    });

    it(`with ${bundler} fetches such a part when it is first used`, async () => {
      await build("import 'cld-elements/gallery';", true);
      const page = await site.visit(
        project.path('site'),
        `<script type="module" src="/main.js"></script>
         <cld-gallery items="wide tall" delivery-base="${site.cloud.deliveryBase}"></cld-gallery>`,
      );
      const fetched = () => page.requested.some((url) => url.includes('lightbox'));
      await becomes(() => page.locator('cld-gallery').evaluate(({ state }) => state), 'ready');
      assert.equal(fetched(), false);
      await page.locator('cld-gallery').evaluate((gallery) => gallery.openLightbox());
      await page.getByRole('dialog').waitFor();
      assert.deepEqual([fetched(), page.problems], [true, []]);
    });
  }

  it("finds 'use client' at the top of every wrapper", () => {
    for (const { tagName } of elements) {
      const file = project.path(`node_modules/cld-elements/dist/lib/frameworks/src/generated/react/${tagName}.js`);
      assert.match(readFileSync(file, 'utf8'), /^"use client";/, tagName);
    }
  });
});

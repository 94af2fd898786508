import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { becomes } from '../support/becomes.js';
import { until } from '../support/browser.js';
import { docExamples } from '../support/doc-examples.js';
import { emptyProject, tarball } from '../support/project.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { quadrants } from '../support/test-cloud.js';
import { inBackground } from './background.js';
import { startDocsSite } from './docs-site.js';
import { moduleOf, runsInNode } from './example-scope.js';
import { elements } from '../support/manifest.js';

const loader = '<script type="module" src="/cdn/cld-elements.js" data-cloud-name="acme"></script>';
const globalAttribute = /^(id|class|style|slot|part|lang|dir|hidden|title|role|tabindex|(aria|data)-.+)$/;
// A camera waits for its user, and moderated media for a verdict.
const namesAnAsset = ':is([public-id], [src], [items], [tag], [background-id]):not(cld-camera, cld-moderation *)';

/** Runs an example in Node, where it can connect only to servers that it has started, and ends it. */
const nodeRunner = `
  import { Server, Socket } from 'node:net';
  const [{ listen }, { connect }, ports] = [Server.prototype, Socket.prototype, new Set()];
  Server.prototype.listen = function (...args) {
    return listen.apply(this.prependOnceListener('listening', () => ports.add(this.address().port)), args);
  };
  Socket.prototype.connect = function (...args) {
    const { host, port } = args.flat()[0];
    if (host === '127.0.0.1' && ports.has(Number(port))) return connect.apply(this, args);
    throw new Error('An example may not contact ' + host + ':' + port);
  };
  await import(process.argv[2]);
  process.stdout.write('', () => process.exit());`;

/** Every tag, attribute and slot exists, every element that names an asset shows it, and none fails. */
async function expectWorking(page) {
  const onPage = await page.evaluate(`[...document.querySelectorAll('*')].map((node) =>
    [node.localName, node.getAttributeNames(), node.slot, node.parentElement?.localName])`);
  for (const [tag, attributes, slot, parent] of onPage) {
    const [element, owner] = [tag, parent].map((name) => elements.find(({ tagName }) => tagName === name));
    if (owner && slot)
      assert.ok(
        owner.slots.some(({ name }) => name === slot),
        `<${parent}> has no slot "${slot}".`,
      );
    if (!tag.startsWith('cld-')) continue;
    assert.ok(element, `There is no <${tag}>.`);
    for (const name of attributes.filter((each) => !globalAttribute.test(each)))
      assert.ok(
        element.attributes.some((known) => known.name === name),
        `<${tag}> has no attribute "${name}".`,
      );
  }

  const unsettled = `(() => {
    const waiting = [...document.querySelectorAll('*')].filter((node) => node.localName.startsWith('cld-') &&
      (!node.hasUpdated || (node.matches('${namesAnAsset}') ? node.state !== 'ready' : !/idle|ready/.test(node.state))));
    waiting[0]?.scrollIntoView();
    return failures.length ? [] : waiting.map((node) => node.localName + ' is ' + node.state);
  })()`;
  await becomes(() => page.evaluate(unsettled), []);
  assert.deepEqual([await page.evaluate('failures'), page.problems], [[], []]);
  await page.close();
}

describe("the docs' examples, with the three tarballs installed", () => {
  const examples = docExamples.filter(({ framework }) => !framework);
  const scripts = examples.filter(({ language }) => /^[jt]s$/.test(language));
  let project, site;
  before(async () => {
    project = await emptyProject();
    const hat = await quadrants(400, 300).jpeg().toBuffer();
    await project.write({
      ...Object.fromEntries(scripts.map(({ name, code }) => [`${name}.ts`, moduleOf(code)])),
      ...{ 'run.mjs': nodeRunner, 'hat.jpg': hat, 'photos/hat.jpg': hat },
    });
    // Other packages that the examples import, at the versions that this project is developed with.
    const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
    const others = Object.keys(packages[''].devDependencies)
      .filter((name) => scripts.some(({ code }) => code.includes(`'${name}'`)))
      .map((name) => `${name}@${packages[`node_modules/${name}`].version}`);
    await project.install(
      ...others,
      ...(await Promise.all(['', '-server', '-emulator'].map((name) => tarball(`cld-elements${name}`)))),
    );
    site = await startDocsSite(project);
  });
  after(async () => {
    await site?.close();
    await project.remove();
  });

  it("the README's first is one script tag and one element, and shows a picture as written", async () => {
    const [{ page: file, code }] = examples;
    assert.deepEqual([file, code.match(/<[\w-]+/g)], ['README.md', ['<script', '<cld-image']]);
    const page = await site.visit(code);
    await becomes(() => shownColors(page.getByRole('img', { name: 'A flower' })), quadrantColors);
    assert.match(
      await page.locator('cld-image').evaluate(({ currentSrc }) => currentSrc),
      /^https:\/\/res\.cloudinary\.com\/demo\//,
    );
    await page.close();
  });

  it('those in JavaScript agree with the published types', async () => {
    const compilerOptions = {
      ...{ target: 'ES2022', module: 'preserve', noEmit: true, skipLibCheck: true },
      ...{ strict: true, noImplicitAny: false, types: ['node'], typeRoots: [resolve('node_modules/@types')] },
    };
    const files = scripts.map(({ name }) => `${name}.ts`);
    await project.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    await project.run(process.execPath, [resolve('node_modules/typescript/bin/tsc')]);
  });

  async function runScript({ name, code }) {
    const inNode = runsInNode(code);
    await build({
      ...{ absWorkingDir: project.folder, entryPoints: [`${name}.ts`], outdir: 'site', format: 'esm' },
      ...(!inNode && { bundle: true, splitting: true }),
    });
    if (inNode) {
      const env = { CLOUDINARY_URL: 'cloudinary://key:secret@acme', TMPDIR: project.folder };
      const { stdout } = await project.run(process.execPath, ['run.mjs', `./site/${name}.js`], env);
      for (const [, promised] of code.matchAll(/console\.log\(.*\); \/\/ (.+)/g))
        assert.ok(stdout.includes(promised), stdout);
      return;
    }
    const page = await site.visit(`${loader}<body>`);
    await page.evaluate(`import('/site/${name}.js').then(() => {})`);
    await expectWorking(page);
  }

  async function runCommands({ code }) {
    const { scripts: known } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const [, script] of code.matchAll(/\bnpm (?:run |(?=start|test))([\w:]+)/g))
      assert.ok(known[script], `npm run ${script}`);
    for (const [, line] of code.matchAll(/^npx (cld-emulator .*)/gm)) {
      const [command, ...args] = line.replace(/--port \d+/, '--port 0').split(' ');
      const { url, stop } = await inBackground(project, [`node_modules/.bin/${command}`, ...args]);
      const path = /127\.0\.0\.1:\d+(\S+)/.exec(code)?.[1] ?? '/demo/image/upload/hat.jpg';
      assert.equal((await fetch(url + path).finally(stop)).status, 200);
    }
  }

  function checkStyles({ code }) {
    const folder = project.path('node_modules/cld-elements/dist/cdn');
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(js|css)$/.test(file));
    const built = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8')).join();
    const known = (kind) => elements.flatMap((element) => element[kind].map(({ name }) => name));
    for (const [name] of code.matchAll(/--cld-[\w-]+/g))
      assert.match(built, new RegExp(`var\\(\\s*${name}\\s*[,)]`), name);
    for (const [, name] of code.matchAll(/:state\((.+?)\)/g)) assert.ok(known('cssStates').includes(name), name);
    for (const [, name] of code.matchAll(/::part\((.+?)\)/g)) assert.ok(known('cssParts').includes(name), name);
  }

  const checks = {
    html: async ({ code }) =>
      expectWorking(await site.visit(code.includes('/cdn/cld-elements.js') ? code : loader + code)),
    ink: async ({ code }) => {
      const page = await site.visit(`${loader}<cld-novel-scene></cld-novel-scene>`);
      await page.locator('cld-novel-scene').evaluate((scene, ink) => (scene.ink = ink), code);
      await until(() => page.locator('cld-novel-scene').evaluate(({ state }) => /ready|failed/.test(state)), 120);
      await expectWorking(page);
    },
    json: ({ code }) => {
      // A path into the package has to lead somewhere.
      for (const [path] of JSON.stringify(JSON.parse(code)).matchAll(/node_modules\/[^"]+/g))
        assert.ok(existsSync(project.path(path)), path);
    },
    ...{ js: runScript, ts: runScript, sh: runCommands, css: checkStyles },
  };

  // A block of `text` is no example.
  for (const example of examples.filter(({ language }) => language !== 'text')) {
    it(`${example.place} (${example.language})`, async () => {
      assert.ok(checks[example.language], `Mark this block as text or as one of ${Object.keys(checks).join(', ')}.`);
      await checks[example.language](example);
    });
  }
});

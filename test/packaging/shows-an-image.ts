import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { cp, readdir, readFile } from 'node:fs/promises';
import { after, before, it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { emptyProject } from '../support/project.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';
import { bundlers } from './bundlers.js';
import { visitor } from './visitor.js';

const image = '<cld-image public-id="wide" width="200" aspect-ratio="2" alt=""></cld-image>';

/** What has to hold however `install` puts the library into an empty project. */
export function showsAnImage(install) {
  const site = visitor();
  let project;
  before(async () => install((project = await emptyProject())));
  after(() => project.remove());

  it('brings nothing native, no framework and no source', async () => {
    const files = await readdir(project.path('node_modules'), { recursive: true });
    assert.deepEqual(
      files.filter((file) => /\.node$|^(react|vue|sharp|vite|typescript)$/.test(file)),
      [],
    );
    assert.deepEqual(
      (await readdir(project.path('node_modules/cld-elements'))).filter((name) => name !== 'node_modules').sort(),
      ['LICENSE', 'README.md', 'custom-elements.json', 'dist', 'editor', 'package.json'],
    );
  });

  it('has every file that it exports, and imports in Node', async () => {
    const { exports } = JSON.parse(await readFile(project.path('node_modules/cld-elements/package.json'), 'utf8'));
    const targets = Object.values(exports).flatMap((target) => (target.types ? Object.values(target) : target));
    for (const target of targets.filter((path) => !path.includes('*')))
      assert.ok(existsSync(project.path('node_modules/cld-elements', target)), target);
    // The apps import the wrappers in Node, where React and Vue are installed.
    const wrappers = ['./react', './vue'];
    const entries = Object.keys(exports).filter((name) => exports[name].default && !wrappers.includes(name));
    const script = entries.map((name) => `import 'cld-elements${name.slice(1)}';`).join('');
    const { stderr } = await project.run(process.execPath, ['--input-type=module', '-e', script]);
    assert.equal(stderr, '');
  });

  it('shows an image through a bundler', async () => {
    await project.write({
      'main.js': `import 'cld-elements/image';
        import { configure } from 'cld-elements/configure';
        configure({ deliveryBase: '${site.cloud.deliveryBase}' });`,
    });
    await bundlers.Vite(project, true);
    const page = await site.visit(project.path('site'), `<script type="module" src="/main.js"></script>${image}`);
    await becomes(() => shownColors(page.locator('cld-image')), quadrantColors);
    assert.deepEqual(page.problems, []);
  });

  it('shows one from a copy of dist/cdn, in any folder of a static host, and loads more from there', async () => {
    await cp(project.path('node_modules/cld-elements/dist/cdn'), project.path('copy'), { recursive: true });
    const page = await site.visit(
      project.path('copy'),
      `<script type="module" src="/static/v1.2/cld-elements.js" data-delivery-base="${site.cloud.deliveryBase}"></script>${image}`,
      '/static/v1.2',
    );
    await becomes(() => shownColors(page.locator('cld-image')), quadrantColors);
    await page.locator('cld-image').evaluate((element) => (element.transformation = [{ angle: 180 }]));
    await becomes(() => shownColors(page.locator('cld-image')), 'yellow blue green red');
    const scripts = page.requested.filter((url) => url.endsWith('.js'));
    assert.ok(scripts.some((url) => url.includes('with-steps')));
    assert.deepEqual([scripts.filter((url) => !url.includes('/static/v1.2/')), page.problems], [[], []]);
  });
}

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFile, symlink } from 'node:fs/promises';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { emptyProject, tarball } from '../support/project.js';

const page = '<!doctype html>\r\n<title>Größe</title>\r\n<cld-image public-id="hat" alt="Größe"></cld-image>\r\n';

describe('prerendering, installed from the tarball', () => {
  let project;
  const read = (path) => readFile(project.path(path), 'utf8');
  const command = (...args) =>
    spawnSync(project.path('node_modules/.bin/cld-elements'), args, { cwd: project.folder, encoding: 'utf8' });
  before(async () => {
    project = await emptyProject();
    await project.install(await tarball());
  });
  after(() => project.remove());

  it("rewrites a site's pages once, and nothing else", async () => {
    const others = { 'site/plain.html': '<p>Hello', 'site/notes.txt': page, 'outside/linked.html': page };
    await project.write({ ...others, 'site/index.html': page, 'site/blog/one.HTM': `${page}<cld-video></cld-video>` });
    await symlink(project.path('outside'), project.path('site/link'));
    const { status, stdout, stderr } = command('prerender', 'site', '--cloud-name', 'acme');
    assert.deepEqual([status, stdout], [0, 'Changed 2 of 3 pages in site.\n']);
    assert.match(stderr, /^site\/blog\/one\.HTM:4: <cld-video> was not prerendered\. It has no public-id/);
    const rendered = await read('site/index.html');
    assert.match(rendered, /<img [^>]*alt="Größe"[^>]* src="https:\/\/res\.cloudinary\.com\/acme\//);
    assert.equal(rendered.replace(/<template[^]*<\/template>/, ''), page);
    for (const [path, text] of Object.entries(others)) assert.equal(await read(path), text);
    assert.equal(command('prerender', 'site', '--cloud-name', 'acme').stdout, 'Changed 0 of 3 pages in site.\n');
  });

  it('takes a signer from a file, and goes on after a page that it cannot read', async () => {
    const latin1 = Buffer.from(page, 'latin1');
    const config = "export default { cloudName: 'acme', sign: () => 'abcdefgh' };";
    await project.write({ 'strict/a.html': latin1, 'strict/b.html': page, 'options.js': config });
    const { status, stderr } = command('prerender', 'strict', '--config', 'options.js');
    assert.deepEqual([status, await readFile(project.path('strict/a.html'))], [1, latin1]);
    assert.match(stderr, /a\.html: It is not UTF-8/);
    assert.match(await read('strict/b.html'), /upload\/s--abcdefgh--\//);
  });

  it('says what is wrong with its arguments', () => {
    const reasons = [
      [[], /prerender <folder>/],
      [['prerender', 'nowhere'], /no folder "nowhere"/],
      [['prerender', '.', '--cloud'], /--cloud/],
      [['prerender', '.', '--config', 'none.js'], /none\.js/],
    ];
    for (const [args, reason] of reasons) {
      const { status, stderr } = command(...args);
      assert.deepEqual([status, reason.test(stderr)], [2, true], stderr);
    }
  });

  it("is a plugin for Vite's build", async () => {
    await project.write({
      'index.html': `${page}<cld-image src="./local.png"></cld-image><script type="module">import 'cld-elements/image';</script>`,
      'vite.config.js':
        "import prerender from 'cld-elements/vite';\nexport default { plugins: [prerender({ cloudName: 'acme' })] };",
    });
    const { stderr } = await project.run(process.execPath, [resolve('node_modules/vite/bin/vite.js'), 'build']);
    assert.match(
      await read('dist/index.html'),
      /<cld-image public-id="hat" alt="Größe"><template shadowrootmode="open"[^]*\/acme\//,
    );
    assert.match(stderr, /\/index\.html:\d+: <cld-image> was not prerendered\. Only a browser/);
  });
});

import assert from 'node:assert/strict';
import { cp, readFile } from 'node:fs/promises';
import { launch, openPage } from '../support/browser.js';
import { docExamples } from '../support/doc-examples.js';
import { emptyProject, tarball } from '../support/project.js';
import { staticHost } from '../support/static-host.js';
import { startTestCloud } from '../support/test-cloud.js';
import { addTestVideos } from '../support/test-videos.js';

/** Has a page's `problems` include warnings. */
export function listWarnings(page) {
  page.on('console', (message) => {
    // The browser's own notes, such as on a slow preload, come with no arguments.
    // Lit says of any development build that it is one.
    const isNote = !message.args().length || message.text().startsWith('Lit is in dev mode.');
    if (message.type() === 'warning' && !isNote) page.problems.push(message.text());
  });
}

/**
 * Copies an app out of the checkout, installs the tarball in it, builds it with its own type checker, and serves it.
 * The docs' examples for the framework `examplesOf` go through that checker too. `stack` is given what has to be closed.
 */
export async function startApp({ folders, examplesOf, env }, stack) {
  const project = await emptyProject();
  stack.push(project.remove);
  for (const folder of folders) await cp(`test/frameworks/apps/${folder}`, project.folder, { recursive: true });
  const examples = docExamples.filter((example) => examplesOf && example.framework === examplesOf);
  assert.ok(!examplesOf || examples.length, `The docs have no example for ${examplesOf}.`);
  await project.write(
    Object.fromEntries(examples.map(({ name, language, code }) => [`src/docs/${name}.${language}`, code])),
  );
  await project.install(await tarball());
  await project.run('npm', ['run', 'build'], env);

  const emulator = await startTestCloud();
  stack.push(emulator.close);
  await addTestVideos(emulator);
  const host = await staticHost(project.path('dist'));
  stack.push(host.close);
  const browser = await launch();
  stack.push(() => browser.close());

  const { cloudName, deliveryBase, apiBase } = emulator;
  const cloud = JSON.stringify({ cloudName, deliveryBase, apiBase });
  const template = await readFile(project.path('dist/index.html'), 'utf8');

  /** What a module prints in Node, where it must not warn. */
  async function runInNode(script) {
    const { stdout, stderr } = await project.run(process.execPath, ['--input-type=module', '-e', script], env);
    assert.equal(stderr, '');
    return stdout;
  }

  const render = (path) =>
    runInNode(
      `import { render } from './dist-server/server.js'; process.stdout.write(await render(${cloud}, '${path}'));`,
    );

  /** Opens a page, whose `problems` include warnings. With `late`, hydration waits for `page.hydrate()`. */
  async function open(path, { server, late, ...options } = {}) {
    const html = server ? await render(path) : '';
    host.pages[path] = template
      .replace('</title>', `$&<script>window.cloud = ${cloud}</script>`)
      .replace('<div id="app">', (start) => start + html);
    const page = await openPage(browser, { viewport: { width: 800, height: 1400 }, ...options });
    page.setDefaultTimeout(120_000);
    listWarnings(page);
    await page.goto(host.url + path + (late ? '#late' : ''));
    return Object.assign(page, {
      hydrate: () => page.evaluate("location.hash = '#now'"),
      /** The app enables this button once it is live. */
      live: () => page.locator('button:enabled', { hasText: 'Toggle' }).waitFor(),
      choose: (name) => page.getByRole('button', { name, exact: true }).click(),
    });
  }

  return { emulator, open, runInNode };
}

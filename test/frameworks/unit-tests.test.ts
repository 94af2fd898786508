import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { after, before, describe, it } from 'node:test';
import { expectDocsOfApp } from '../support/doc-examples.js';
import { elements } from '../support/manifest.js';
import { emptyProject, tarball } from '../support/project.js';

/** In each of React and Vue, one for each element and two more. Then three for one of them, and the one from the docs. */
const domTests = 2 * (elements.length + 2) + 4;

describe("users' unit tests", () => {
  let project;
  before(async () => {
    project = await emptyProject();
    await cp('test/frameworks/apps/unit-tests', project.folder, { recursive: true });
    await project.install(await tarball(), await tarball('cld-elements-emulator'));
  });
  after(() => project.remove());

  it("have a page of docs whose code is the app's", () => expectDocsOfApp('unit-tests'));

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`pass under Vitest with ${environment}, and start the emulator`, async () => {
      const { stdout, stderr } = await project.run('npx', ['vitest', 'run', '--environment', environment]);
      // Lit says of any development build that it is one.
      const said = stderr.replace(/stderr \| .*\nLit is in dev mode\..*\s*/g, '');
      assert.deepEqual([/Tests +(\d+) passed/.exec(stdout)?.[1], said], [`${domTests + 1}`, '']);
    });
  }

  it('pass under Jest', async () => {
    const { stderr } = await project.run('npx', ['jest', '--runInBand', '--no-cache', 'jsx']);
    assert.match(stderr, new RegExp(`Tests: +${domTests} passed`));
  });
});

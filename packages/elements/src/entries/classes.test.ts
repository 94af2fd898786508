// Subclasses from `cld-elements/classes`, with none of the library's tags registered. Each test has a window of its own.
import { expect } from 'chai';
import { cloud, requests, seed, unique } from '../testing/cloud.js';
import { mount, next, quiet, until } from '../testing/page.js';

const deep = (root) =>
  [...root.querySelectorAll('*')].flatMap((node) => [node, ...(node.shadowRoot ? deep(node.shadowRoot) : [])]);

/** Defines `my-<name>` for each class, and resolves to the body that holds the markup. */
async function pageWith(classNames, markup) {
  const frame = mount('<iframe style="width: 700px; height: 500px"></iframe>', 'iframe');
  const definitions = Object.entries(classNames).map(
    ([name, className]) => `customElements.define('my-${name}', class extends classes.${className} {});`,
  );
  frame.srcdoc = `<script type="module">
    import * as classes from '${new URL('./classes.ts', import.meta.url)}';
    classes.configure(${JSON.stringify({ cloudName: cloud.cloudName, deliveryBase: cloud.deliveryBase })});
    ${definitions.join('')}
  </script>${markup}`;
  await until(() => frame.contentDocument.body?.firstElementChild?.shadowRoot);
  return frame.contentDocument.body;
}

describe('a subclass with nothing else registered', () => {
  for (const [className, attributes, inner] of [
    ['CldBanner', 'public-id="wide"', 'cld-image'],
    ['CldThumbnail', 'public-id="wide" headline="Hello"', 'cld-image'],
    ['CldGallery', 'items="wide tall"', 'cld-image'],
    ['CldVideo', 'public-id="colors" controls', 'cld-play-button'],
    ['CldVersions', 'public-id="mine" server="/api/cld"', 'cld-compare'],
  ]) {
    it(`of ${className} renders a working <${inner}>`, async () => {
      if (className === 'CldVersions')
        for (const color of ['#f00', '#00f']) await seed({ publicId: 'mine', color, backup: true });
      const body = await pageWith({ own: className }, `<my-own ${attributes}></my-own>`);
      const isWorking = (node) => node.localName === inner && node.shadowRoot;
      await until(() => body.firstElementChild.state === 'ready' && deep(body).some(isWorking));
    });
  }

  it('of CldModeration holds back a subclass of CldVideo', async () => {
    const version = unique();
    const markup = `<my-gate><my-clip public-id="colors" version="${version}"></my-clip></my-gate>`;
    const gate = (await pageWith({ gate: 'CldModeration', clip: 'CldVideo' }, markup)).firstElementChild;
    gate.data = { status: 'pending' };
    await quiet();
    expect(await requests(version)).to.eql([]);
    gate.data = { status: 'approved' };
    await next(gate.firstElementChild, 'cld-load');
  });
});

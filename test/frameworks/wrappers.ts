import assert from 'node:assert/strict';
import { it } from 'node:test';
import { becomes } from '../support/becomes.js';
import { elements } from '../support/manifest.js';
import { quadrantColors, shownColors } from '../support/shown-colors.js';

const looks = {
  objects: 'green red yellow blue',
  children: 'yellow blue green red',
  component: 'blue yellow red green',
  record: quadrantColors,
};

async function expectLooks(page, expected) {
  for (const [id, colors] of Object.entries(expected)) await becomes(() => shownColors(page.locator(`#${id}`)), colors);
}

const settings = (page) =>
  page.locator('cld-video').evaluate(({ media, controls }) => [media.playsInline, !!controls, media.volume]);

/** What the React wrappers add to the tags. */
export function wrappers(getApp) {
  /** The server's HTML for each of some trees, written as `h('CldImage', props, children)`. */
  const htmlOf = async (trees) =>
    JSON.parse(
      await getApp().runInNode(`
        import { configure } from 'cld-elements/configure';
        import * as wrappers from 'cld-elements/react';
        import { createElement } from 'react';
        import { renderToString } from 'react-dom/server';
        configure({ cloudName: 'acme' });
        const h = (name, ...rest) => createElement(wrappers[name], ...rest);
        console.log(JSON.stringify([${trees}].map((tree) => renderToString(tree))));`),
    );

  it('renders every element on a server, with an image inside it unless that is to be moderated', async () => {
    const pages = await htmlOf(
      elements.map(({ name }) => `h('${name}', { id: 'a' }, h('CldImage', { publicId: 'hat' }))`),
    );
    for (const [index, { tagName }] of elements.entries()) {
      const withoutShell = pages[index].replace(/<template shadowrootmode[^]*<\/template>/, '');
      assert.ok(withoutShell.startsWith(`<${tagName} id="a"><cld-image public-id="hat">`), pages[index]);
      assert.equal(
        pages[index].includes('src="https://res.cloudinary.com/acme/'),
        tagName !== 'cld-moderation',
        tagName,
      );
    }
  });

  it('renders no <img> that would be wrong or refused', async () => {
    const pages = await htmlOf([
      "h('CldImage', { publicId: 'hat', type: 'authenticated' })",
      "h('CldImage', { src: '/hat.jpg' })",
      "h('CldImage', { publicId: 'hat' }, h('CldTransformation', { media: 'print', effect: 'sepia' }))",
      "h('CldImage')",
      "h('CldImage', { publicId: 'hat', type: 'authenticated', token: 'exp=1~hmac=a' })",
    ]);
    assert.deepEqual(
      pages.map((html) => html.includes('<img')),
      [false, false, false, false, true],
    );
  });

  it("sends a poster, a first slide and a first page, with their steps and a context's nonce", async () => {
    const step = "h('CldTransformation', { effect: 'sepia' })";
    const pages = await htmlOf(
      [
        `h('CldVideo', { publicId: 'clip' }, ${step}, h('CldPlayButton', { slot: 'controls' }))`,
        "h('CldVideo', { asset: { public_id: 'clip' }, transformation: [{ effect: 'sepia' }] })",
        `h('CldGallery', {}, h('CldImage', { publicId: 'hat' }, ${step}))`,
        "h('CldGallery', { items: [{ publicId: 'hat', transformation: { effect: 'sepia' } }] })",
        `h('CldPdfViewer', { publicId: 'menu' }, ${step})`,
        `h('CldBanner', { publicId: 'hat' }, ${step}, 'Sale')`,
      ].map((tree) => `h('CldContext', { nonce: 'abc' }, ${tree})`),
    );
    for (const html of pages)
      assert.match(html, /<template shadowrootmode="open".*<style nonce="abc">[^]*<img [^>]*e_sepia/);
    assert.equal(pages[2].split('<img').length, 2, "A gallery's child sent a picture of its own.");
    const held = await htmlOf([
      "h('CldModeration', {}, h('CldVideo', { publicId: 'clip' }))",
      "h('CldPdfViewer', { publicId: 'menu', secure: true })",
      "h('CldBanner', { publicId: 'crowd' }, createElement(() => h('CldTransformation', { effect: 'blur_faces' })))",
    ]);
    assert.doesNotMatch(held.join(), /<img/);
  });

  it("follows the site's widths and quality, and leaves signing to the element", async () => {
    const image = "h('CldImage', { publicId: 'hat' })";
    const [sized, signed] = await htmlOf([
      `h('CldContext', { imageWidths: '400' }, h('CldContext', { quality: 'auto:eco' }, ${image}))`,
      `h('CldContext', { signed: true }, ${image})`,
    ]);
    assert.match(sized, /srcSet="[^" ]*\/c_limit,w_400\/f_auto\/q_auto:eco\/hat 400w"/i);
    assert.ok(!signed.includes('<img'), signed);
  });

  it("puts an <img srcset> in the server's HTML, which shows without any script", async () => {
    const shop = await getApp().open('/shop', { server: true, javaScriptEnabled: false });
    const img = shop.locator('cld-image#photo[public-id=wide][aspect-ratio="2"] > img');
    assert.match(await img.getAttribute('srcset'), /w_320\/.*\/wide 320w, .*w_1280\/.*\/wide 1280w$/);
    assert.deepEqual([await img.getAttribute('fetchpriority'), await img.getAttribute('loading')], ['high', 'eager']);
    await becomes(() => shownColors(img), quadrantColors);
    await shop.close();
  });

  it('gives that <img> every step, or leaves it out when it cannot know them', async () => {
    const page = await getApp().open('/wrappers', { server: true, javaScriptEnabled: false });
    for (const id of ['objects', 'children', 'record'])
      await becomes(() => shownColors(page.locator(`#${id} > img`)), looks[id]);
    assert.equal(await page.locator('#component > img').count(), 0);
    assert.equal(await page.locator('#lazy > img').getAttribute('loading'), 'lazy');
    await page.close();
  });

  for (const [how, options] of Object.entries({
    'in the browser': {},
    'after late hydration': { server: true, late: true },
  })) {
    it(`passes objects, flags, classes, refs and events ${how}`, async () => {
      const page = await getApp().open('/wrappers', options);
      if (options.late) {
        await becomes(() => page.evaluate('objects.state'), 'ready');
        await page.hydrate();
      }
      await page.live();
      await expectLooks(page, looks);
      await becomes(() => page.locator('#heard').textContent(), 'invalid-option load:objects');
      await becomes(() => settings(page), [false, true, 0.5]);
      assert.equal(await page.locator('#objects').getAttribute('class'), 'framed');
      for (const picture of [/a_hflip/, /a_180/, /small$/])
        assert.equal(page.requested.filter((url) => picture.test(url)).length, 1, `${picture}`);

      const gallery = page.locator('cld-gallery');
      await gallery.evaluate(({ items }) => (window.firstItems = items));
      await page.choose('Change');
      await expectLooks(page, {
        objects: quadrantColors,
        children: looks.objects,
        record: 'magenta magenta magenta magenta',
      });
      await becomes(() => settings(page), [true, false, 0.25]);
      await page.getByRole('img', { name: 'After' }).waitFor();
      assert.equal(await page.locator('#read').textContent(), 'ready');
      assert.ok(await gallery.evaluate(({ items }) => items === window.firstItems), 'An equal list was set again.');
      // The element says in the console what is wrong with the one bad image.
      assert.deepEqual(
        page.problems.filter((text) => !text.includes('"broad"')),
        [],
      );
      await page.close();
    });
  }
}

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'parse5';
import { imageAttributes } from '@cld-elements/core';
import { attributesOf, walk } from './html-tree.js';
import { prerender } from './index.js';

/** The page, its `<img>` elements as a browser would read them, and the warnings. */
async function render(html, options = {}) {
  const warnings = [];
  const page = await prerender(html, { cloudName: 'acme', onWarning: (warning) => warnings.push(warning), ...options });
  const all = [];
  walk(parse(page), true, (element) => all.push(element));
  return { page, warnings, all, images: all.filter(({ tagName }) => tagName === 'img').map(attributesOf) };
}

const withoutShells = (page) =>
  page
    .replace(/<template [^>]*data-prerendered><template><\/template>[^]*?<\/template>/g, '')
    .replaceAll(' fetchpriority="low"', '');

const image = '<cld-image public-id="hat"></cld-image>';
const script = (data) => `<script type="module" src="/js/cld-elements.js" ${data}></script>`;
const sourceOf = async (html, options) => (await render(html, options)).images[0]?.src;

describe('prerender', () => {
  it("gives an image the builder's own attributes, however they are spelled", async () => {
    const { images } = await render(
      '<CLD-IMAGE Public-ID=" hat " width=400px aspect-ratio="16/9" CROP=Fill priority=true alt=Hat>',
    );
    const { src, srcset, sizes } = imageAttributes({
      cloudName: 'acme',
      publicId: 'hat',
      width: 400,
      aspectRatio: '16:9',
    });
    const { part, 'data-sent': key, ...attributes } = images[0];
    assert.deepEqual(attributes, {
      alt: 'Hat',
      fetchpriority: 'high',
      sizes,
      srcset,
      src,
      width: '400',
      height: '225',
    });
  });

  it('lets the browser measure a lazy picture whose box is known, and no other', async () => {
    const sizesOf = async (attributes) => (await render(`<cld-image public-id="hat" ${attributes}>`)).images[0].sizes;
    assert.deepEqual(
      await Promise.all(
        ['aspect-ratio=1', 'aspect-ratio=1 loading=eager', '', 'aspect-ratio=1 sizes=50vw'].map(sizesOf),
      ),
      ['auto, 100vw', '100vw', '100vw', '50vw'],
    );
  });

  it('takes each setting from the tag, the nearest context, the script tag or the options', async () => {
    const later = script('data-cloud-name="script" data-image-widths="300" data-quality="50"');
    assert.equal(
      await sourceOf(image),
      'https://res.cloudinary.com/acme/image/upload/c_limit,w_1280/f_auto/q_auto/hat',
    );
    assert.equal(
      await sourceOf(image + later),
      'https://res.cloudinary.com/script/image/upload/c_limit,w_300/f_auto/q_50/hat',
    );
    const nested = `<cld-context cloud-name="outer" quality="60"><p><cld-context cloud-name="inner">${image}</cld-context>`;
    assert.match(await sourceOf(later + nested), /inner\/.*w_300\/f_auto\/q_60\/hat$/);
    assert.match(await sourceOf(`<cld-context cloud-name="closed"></cld-context>${image}`), /acme/);
    assert.match(await sourceOf(`<script type="module" src="/chat.js" data-quality="1"></script>${image}`), /q_auto/);
  });

  it('applies steps, nested ones too, in their order', async () => {
    const steps = `<cld-transformation effect="sepia"></cld-transformation>
      <cld-transformation overlay="logo"><cld-transformation width="50"></cld-transformation></cld-transformation>`;
    const src = await sourceOf(
      `<cld-image public-id="hat" transformation="a_90" aspect-ratio="1">${steps}</cld-image>`,
    );
    assert.match(src, /\/a_90\/e_sepia\/l_logo\/[^/]*w_50\/fl_layer_apply\/ar_1:1,c_fill\/c_limit,w_1280\//);
  });

  it('has the script wait for a picture with priority, and for no other', async () => {
    const hero = '<cld-image public-id="hat" priority></cld-image>';
    assert.match((await render(script('') + hero)).page, /^<script fetchpriority="low" type="module"/);
    assert.doesNotMatch((await render(script('') + image)).page, /"low"/);
    assert.doesNotMatch((await render(script('fetchpriority="high"') + hero)).page, /"low"/);
  });

  it('puts nothing where it must not show', async () => {
    for (const html of [
      `<cld-moderation public-id="hat"><div>${image}</div></cld-moderation>`,
      '<cld-pdf-viewer public-id="contract" secure></cld-pdf-viewer>',
      `<cld-image public-id="hat"><img src="own.jpg"></cld-image>`,
      '<cld-video public-id="clip" poster="none"></cld-video>',
      `<!-- ${image} --><textarea>${image}</textarea><script>'${image}'</script><template>${image}</template><svg>${image}</svg>`,
    ]) {
      const { page, warnings } = await render(html);
      assert.deepEqual([page, warnings], [html, []]);
    }
  });

  it('leaves alone what it cannot render, and says why and where', async () => {
    const reasons = {
      '<cld-image public-id="hat" aspect-ratio="broad">': /aspect-ratio "broad"/,
      '<cld-image src="/hat.jpg">': /relative/,
      '<cld-image>': /no public-id/,
      '<cld-image public-id="hat" type="authenticated">': /authenticated/,
      '<cld-image public-id="hat" signed>': /sign option/,
      '<cld-image public-id="hat"><cld-transformation media="print" effect="sepia">': /media/,
      '<cld-gallery tag="trip">': /listed in the browser/,
      '<cld-gallery items="[1">': /JSON/,
      '<cld-gallery items="salt,pepper">': /one ID or a list/,
    };
    for (const [tag, reason] of Object.entries(reasons)) {
      const html = `<p>\r\n\n${tag}`;
      const { page, warnings } = await render(html);
      assert.deepEqual([page, warnings.map(({ line }) => line)], [html, [3]], tag);
      assert.match(warnings[0].message, reason);
    }
    assert.match((await render(image, { cloudName: undefined })).warnings[0].message, /cloud-name/);
  });

  it("signs this account's URLs, and leaves another's and a signed one as they are", async () => {
    const sign = (text) => `${text.length}`.padStart(8, 'x');
    assert.match(await sourceOf(image, { sign }), /upload\/s--x+\d+--\/c_limit/);
    const given = 'https://res.cloudinary.com/acme/image/upload/s--abcdefgh--/w_10/hat.jpg';
    assert.equal(await sourceOf(`<cld-image src="${given}">`, { sign }), given);
    assert.doesNotMatch(
      await sourceOf('<cld-image src="https://res.cloudinary.com/other/image/upload/hat">', { sign }),
      /s--/,
    );
    assert.equal(await sourceOf('<cld-image public-id="contract" type="authenticated">', { sign }), undefined);
    assert.equal(await sourceOf('<cld-image public-id="contract" type="private">', { sign }), undefined);
    assert.doesNotMatch(
      await sourceOf('<cld-image public-id="contract" type="authenticated" token="exp=1">', { sign }),
      /s--/,
    );
  });

  it('brings its own earlier work up to date', async () => {
    const { page } = await render(`<cld-pdf-viewer public-id="menu"></cld-pdf-viewer>${image}`);
    const { images } = await render(
      page.replace('public-id="hat"', 'public-id="cap"').replace('public-id="menu"', '$& secure'),
    );
    assert.deepEqual(
      images.map(({ src }) => src.split('/').at(-1)),
      ['cap'],
    );
  });

  it('takes its earlier work away from a tag that it can no longer render', async () => {
    const { page } = await render(image);
    assert.deepEqual((await render(page.replace('public-id="hat"', '$& type="authenticated"'))).images, []);
  });

  it('refuses what is no page, or too long a one', async () => {
    await assert.rejects(prerender(Buffer.from(image)), /as a string/);
    await assert.rejects(prerender(' '.repeat(50_000_001)), /up to 50000000/);
  });

  const hostile = fc
    .array(
      fc.oneof(
        fc.constantFrom('"', "'", '<', '>', '&', '</style>', '</template>', '<script>', '$&', '}', ' onload='),
        fc.string({ unit: 'grapheme' }),
      ),
    )
    .map((pieces) => pieces.join(''));
  const quoted = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

  it('keeps text as text', () =>
    fc.assert(
      fc.asyncProperty(hostile, async (text) => {
        const value = quoted(text);
        const { all, images } = await render(
          `<cld-image public-id="hat" alt=${value} sizes=${value}></cld-image>
          <cld-image public-id="hat" width=${value} height=${value} crop=${value} aspect-ratio=${value}></cld-image>
          <cld-video public-id="clip" poster=${quoted(`/${text}`)} label=${value} crossorigin=${value}></cld-video>
          <cld-gallery items=${quoted(JSON.stringify([{ publicId: 'hat', alt: text, caption: text }]))}></cld-gallery>
          <cld-pdf-viewer public-id="menu" watermark=${value} zoom=${value} page=${value}></cld-pdf-viewer>
          <cld-compare before-label=${value} position=${value}></cld-compare><hr>`,
          { nonce: text },
        );
        assert.equal(images[0].alt, text.trim());
        assert.deepEqual(
          all.filter(({ tagName }) => tagName === 'script'),
          [],
        );
        assert.equal(all.at(-1).parentNode.tagName, 'body');
        assert.deepEqual(
          all.flatMap(({ attrs }) => attrs).filter(({ name }) => name.startsWith('on')),
          [],
        );
      }),
      { seed: 1, numRuns: 100 },
    ));

  it('changes nothing else, and nothing the second time, in any soup of tags', () => {
    const pieces = fc.constantFrom(
      ...[
        image,
        '<cld-image public-id=a priority>',
        '</cld-image>',
        '<cld-video public-id=b />',
        '<cld-compare>',
        '</cld-compare>',
      ],
      ...[
        '<cld-gallery items="a b" layout=grid>',
        '</cld-gallery>',
        '<cld-banner public-id=c>',
        '<cld-pdf-viewer public-id=d>',
      ],
      ...[
        '<table>',
        '<tr>',
        '<td>',
        '</table>',
        '<p>',
        '</p>',
        '<b>',
        '</b>',
        '<select>',
        '</select>',
        '<a href=x>',
        '</a>',
      ],
      ...['\r\n', '\ufeff', '😀', '&amp', '<!--', '-->', '<svg>', '</svg>', '<!doctype html>', script('')],
    );
    return fc.assert(
      fc.asyncProperty(fc.array(pieces, { maxLength: 14, size: 'max' }), async (list) => {
        const html = list.join('');
        const { page } = await render(html);
        assert.equal(withoutShells(page), html);
        assert.equal((await render(page)).page, page);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});

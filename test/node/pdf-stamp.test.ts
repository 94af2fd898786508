import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { inflateSync } from 'node:zlib';
import { PDFDocument, PDFName, PDFRawStream, rgb } from '@cantoo/pdf-lib';
import { startEmulator } from '@cld-elements/emulator';
import { until } from '../../packages/emulator/src/testing/client.js';
import { createHandler } from '@cld-elements/server';
import { builtInFont } from '../../packages/server/src/pdf/fonts.js';
import { openPdf, stamp } from '../../packages/server/src/pdf/stamp.js';
import { changed, faintestPart, pdfOf, renderPdf } from '../support/test-pdfs.js';

const emulator = await startEmulator();
after(() => emulator.close());

const order = { name: 'plan', text: 'zoe@example.com', font: builtInFont(), signal: new AbortController().signal };
const stamped = async (bytes, more) => stamp(await openPdf(Buffer.from(bytes), 'plan'), { ...order, ...more });

/** A one-page PDF with these content streams, after `edit` has had its way with it. */
async function pdfWith(drawings, edit) {
  const document = await PDFDocument.create();
  const page = document.addPage([400, 500]);
  const { context } = document;
  page.node.set(PDFName.Contents, context.obj(drawings.map((text) => context.register(context.flateStream(text)))));
  await edit?.({ document, page, context, set: (key, value) => page.node.set(PDFName.of(key), context.obj(value)) });
  return document.save();
}

/** All that the file's streams hold, unpacked, whether or not anything leads to them. */
async function streamsOf(bytes) {
  const { context } = await PDFDocument.load(bytes);
  return context
    .enumerateIndirectObjects()
    .filter(([, object]) => object instanceof PDFRawStream)
    .map(([, { dict, contents }]) => (dict.has(PDFName.of('Filter')) ? inflateSync(contents) : Buffer.from(contents)))
    .join('\n');
}

const annotate = (entries) => (given) => {
  const annotation = { Type: 'Annot', Rect: [10, 10, 390, 490], F: 4, ...entries(given.context) };
  given.set('Annots', [given.context.register(given.context.obj(annotation))]);
};

const awkward = {
  'a clip that is still in force': () => pdfWith(['q 50 50 20 20 re W n q 0 0 1 rg 0 0 400 500 re f']),
  'a clip after one restore too many': () => pdfWith(['Q Q 50 50 20 20 re W n 0 0 400 500 re f']),
  'a clip whose path never ends': () => pdfWith(['50 50 20 20 re W']),
  'a scale that is still in force, over two streams': () => pdfWith(['q 0.01 0 0', '0.01 0 0 cm q BT 3 Tr']),
  'operators inside a string, a comment and an image': () =>
    pdfWith(['q 5 5 9 9 re W n q (a \\) (Q) Q) Tj % Q\n BI /W 8 /H 1 /BPC 8 /CS /G ID Q EI \x01Q(\nEI % Q']),
  'a hidden layer that is still open': () =>
    pdfWith(['/OC /Off BDC'], ({ document, context, set }) => {
      const layer = context.register(context.obj({ Type: 'OCG', Name: 'Off' }));
      document.catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
      set('Resources', { Properties: { Off: layer } });
    }),
  'a crop box that is larger than the page': () => pdfWith([], ({ set }) => set('CropBox', [0, 0, 4000, 5000])),
  'boxes with their corners swapped, far from the origin': () =>
    pdfWith([], ({ set }) => set('MediaBox', [-600, 1500, -1000, 1000])),
  'a receipt twenty times as tall as wide': () => pdfOf([[200, 4000]]),
  'a turned banner twenty times as wide as tall': () => pdfOf([[200, 4000, undefined, 90]]),
  'a form field over the whole page': () =>
    pdfWith([], ({ document, page }) => {
      const field = document.getForm().createTextField('essay');
      field.addToPage(page, { x: 5, y: 5, width: 390, height: 490, backgroundColor: rgb(1, 1, 0.8) });
    }),
  'a comment with an opaque picture': () =>
    pdfWith(
      [],
      annotate((context) => {
        const picture = context.stream('0 0 1 rg 0 0 9 4 re f', { BBox: [0, 0, 9, 4], Matrix: [0, 1, -1, 0, 7, 7] });
        return { Subtype: 'Stamp', AP: { N: context.register(picture) } };
      }),
    ),
};
for (const grey of [0, 0.25, 0.4, 0.5, 0.6, 0.75, 1]) {
  awkward[`a page of grey ${grey}`] = () => pdfOf([[400, 300, [grey, grey, grey]]]);
}

describe('the stamp', () => {
  for (const [what, make] of Object.entries(awkward)) {
    it(`is legible all over ${what}, and leaves the page as it was`, async () => {
      const original = await make();
      const [[before], [marked]] = [await renderPdf(original, 1), await renderPdf(await stamped(original), 1)];
      assert.ok(faintestPart(before, marked) > 0.02, `faintest part: ${faintestPart(before, marked)}`);
      assert.ok(changed(before, marked) < 0.15, `changed: ${changed(before, marked)}`);
    });
  }

  it('shows through a filled shape that a reader draws by itself', async () => {
    const square = annotate(() => ({ Subtype: 'Square', IC: [0, 0, 0] }));
    const [[blank], [marked]] = [
      await renderPdf(await pdfWith([])),
      await renderPdf(await stamped(await pdfWith([], square))),
    ];
    assert.ok(faintestPart(blank, marked) > 0.02 && changed(blank, marked) < 0.15);
  });

  it("leaves a form's fields to be filled in", async () => {
    const document = await PDFDocument.load(await stamped(await awkward['a form field over the whole page']()));
    assert.equal(document.getForm().getTextField('essay').isReadOnly(), false);
  });

  for (const [reason, make] of Object.entries({
    'ends in the middle of a string': () => pdfWith(['BT (never closed']),
    'ends in the middle of an image': () => pdfWith(['BI /W 1 /H 1 ID data']),
    'ends in the middle of a list': () => pdfWith(['[ 1 2']),
    'is nested too deeply': () => pdfWith(['q '.repeat(2000)]),
    'is cropped to nothing': () => pdfWith([], ({ set }) => set('CropBox', [900, 900, 999, 999])),
    'has no size': () => pdfWith([], ({ set }) => set('MediaBox', [0, 0, 0, 0])),
    'is too long for its width': () => pdfOf([[3, 14_400]]),
    'has a drawing that cannot be read': () =>
      pdfWith([], ({ context, set }) => set('Contents', [context.register(context.stream('?', { Filter: 'Own' }))])),
  })) {
    it(`is refused, with the reason, for a page that ${reason}`, async () => {
      await assert.rejects(stamped(await make()), {
        status: 422,
        code: 'unstampable',
        message: RegExp(`page 1 ${reason}`),
      });
    });
  }

  it('is drawn on a file that has only an owner password', async () => {
    for (const userPassword of ['', 'secret']) {
      const locked = await pdfWith(['1 0 0 rg 0 0 400 250 re f'], ({ document }) =>
        document.encrypt({ ownerPassword: 'owner', userPassword }),
      );
      if (userPassword) return assert.rejects(stamped(locked), { code: 'encrypted' });
      const [[before], [marked]] = [await renderPdf(locked, 1), await renderPdf(await stamped(locked), 1)];
      assert.ok(faintestPart(before, marked) > 0.02 && changed(before, marked) < 0.15);
    }
  });

  it('lets no embedded file, spare page or forgotten object out', async () => {
    const original = await pdfWith(['% the page itself'], async ({ document, context, set }) => {
      const secret = (name) => context.register(context.flateStream(`% secret ${name}`));
      await document.attach(Buffer.from('secret attachment'), 'copy.pdf');
      const spare = context.register(context.obj({ Type: 'Page', Contents: secret('page') }));
      set('Annots', [
        { Subtype: 'FileAttachment', Rect: [0, 0, 9, 9], FS: { F: 'a.pdf', EF: { F: secret('comment') } } },
        { Subtype: 'Link', Rect: [0, 0, 9, 9], Dest: [spare, 'Fit'] },
        { Subtype: 'Screen', Rect: [0, 0, 9, 9], A: { F: { F: 'b.pdf', EF: { F: secret('action') } } } },
      ]);
      set('PieceInfo', { Illustrator: { Private: secret('artwork') } });
      document.catalog.set(PDFName.of('AcroForm'), context.obj({ Fields: [], XFA: secret('form') }));
      secret('revision');
    });
    assert.equal((await streamsOf(original)).match(/secret/g).length, 7);
    for (const pages of [undefined, [1]]) {
      const streams = await streamsOf(await stamped(original, { pages }));
      assert.deepEqual([streams.match(/secret.*/g), streams.includes('the page itself')], [null, true]);
    }
  });

  it('is drawn only on the pages of a range, and no link brings another along', async () => {
    const original = await pdfWith(['% first'], ({ document, context, set }) => {
      const other = document.addPage();
      other.node.set(PDFName.Contents, context.register(context.stream('% second\n(cannot be stamped')));
      set('Annots', [{ Subtype: 'Link', Rect: [0, 0, 9, 9], Dest: [other.ref, 'Fit'] }]);
    });
    const part = await stamped(original, { pages: [1] });
    assert.deepEqual([(await streamsOf(part)).match(/first|second/g), (await renderPdf(part)).length], [['first'], 1]);
  });

  it('stops at the next page once the client has left', async () => {
    const document = await openPdf(await pdfOf(Array(50).fill([100, 100])), 'plan');
    const client = new AbortController();
    const reached = [];
    const getPage = document.getPage.bind(document);
    document.getPage = (index) => {
      if (reached.push(index) === 3) client.abort();
      return getPage(index);
    };
    await assert.rejects(stamp(document, { ...order, signal: client.signal }), { status: 499 });
    assert.deepEqual(reached, [0, 1, 2]);
  });

  it("has the same font as that font's package", () => {
    assert.ok(readFileSync('node_modules/dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf').equals(builtInFont()));
  });
});

describe('many downloads at once', async () => {
  await emulator.addAsset({ publicId: 'crowded', type: 'authenticated', bytes: await pdfOf([[100, 100]]) });
  function portal(options) {
    const authorize = { 'pdf/download': () => ({ id: 'a' }) };
    const handler = createHandler({ ...emulator, authorize, pdf: { maxBytesInHand: 1 }, ...options });
    return (init) => handler(new Request('http://app.test/api/cld/pdf/download?publicId=crowded', init));
  }

  it('are served in turn up to a short queue, and beyond it get 503 before anything is fetched', async () => {
    const download = portal();
    const before = emulator.requests('crowded.pdf').length;
    const outcomes = await Promise.all(
      Array.from({ length: 20 }, async () => {
        const response = await download();
        await response.arrayBuffer();
        return `${response.status} ${response.headers.get('retry-after')}`;
      }),
    );
    assert.deepEqual(outcomes.sort(), [...Array(9).fill('200 null'), ...Array(11).fill('503 5')]);
    assert.equal(emulator.requests('crowded.pdf').length - before, 9);
  });

  it('keep no room for a client that has left, a HEAD request or a failure, and log none as a download', async () => {
    let logged = 0;
    const download = portal({ onDownload: ({ request }) => request.method === 'GET' && logged++, onError: () => {} });
    const [client, before] = [new AbortController(), emulator.requests('crowded.pdf').length];
    emulator.addFault({ match: 'crowded.pdf', stall: true });
    const leaving = download({ signal: client.signal });
    await until(() => emulator.requests('crowded.pdf').length > before);
    client.abort();
    assert.equal((await leaving).status, 499);
    assert.equal((await download({ method: 'HEAD' })).status, 200);
    emulator.addFault({ match: 'crowded.pdf', status: 500 });
    assert.equal((await download()).status, 502);
    assert.deepEqual([(await download()).status, logged], [200, 1]);
  });
});

import { defaultWidths } from '@cld-elements/core';
import { bundle } from '../bundle.js';
import { ourScript, resultOf } from '../stage.js';
import { inTurns, median, row } from '../turns.js';

/** Notes when a frame has been painted after `check` first holds. It is checked as each frame is about to be drawn. */
const whenPainted = `window.whenPainted = (check) => new Promise((done) => requestAnimationFrame(function frame() {
  if (!check()) return requestAnimationFrame(frame);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => done(performance.now());
  port2.postMessage(0);
}));`;

const ourPage = (stage, name, count, attributes) =>
  stage.page(
    name,
    ourScript('gallery'),
    `<cld-gallery ${attributes}></cld-gallery><script>
      var gallery = document.querySelector('cld-gallery');
      gallery.items = Array.from({ length: ${count} }, (_, index) => 'p' + (index % 61));
      window.shows = (index) => [...gallery.shadowRoot?.querySelectorAll('[part=slide]:not([inert]) cld-image') ?? []]
        .some((image) => image.publicId === 'p' + index && image.state === 'ready');
    </script>`,
  );

export async function keys(stage) {
  const url = (id, width) => `https://res.cloudinary.com/demo/image/upload/c_limit,w_${width}/f_auto/q_auto/p${id}`;
  const dataSource = Array.from({ length: 12 }, (_, id) => ({
    ...{ src: url(id, 1920), width: 1800, height: 1200 },
    srcset: defaultWidths.map((width) => `${url(id, width)} ${width}w`).join(),
  }));
  const photoSwipe = stage.page(
    'photoswipe',
    '<link rel="stylesheet" href="/npm/photoswipe/dist/photoswipe.css">',
    `<script type="module">
      import PhotoSwipe from '/npm/photoswipe/dist/photoswipe.esm.min.js';
      const viewer = new PhotoSwipe({ dataSource: ${JSON.stringify(dataSource)} });
      viewer.init();
      window.shows = (index) => viewer.currIndex === index && viewer.currSlide.content.element?.naturalWidth && viewer.currSlide.content.element.isConnected;
    </script>`,
  );
  /** The median of three presses. Before each, the reader looks at the picture for long enough to preload the next. */
  const browsing = (url) => () =>
    stage.visit(
      url,
      async (page) => {
        await page.waitForLoadState('load');
        await page.evaluate(
          `window.gallery && customElements.whenDefined('cld-gallery').then(() => gallery.layout && gallery.openLightbox())`,
        );
        await page.waitForFunction('window.shows?.(0)');
        await page.evaluate(`window.gallery?.shadowRoot.querySelector('[part=stage][tabindex]')?.focus()`);
        const times = [];
        for (const index of [1, 2, 3]) {
          await page.waitForTimeout(700);
          await page.evaluate(`window.result = 0; addEventListener('keydown', ({ timeStamp }) =>
          whenPainted(() => shows(${index})).then((time) => (window.result = time - timeStamp)), { once: true, capture: true })`);
          await page.keyboard.press('ArrowRight');
          times.push(await resultOf(page));
        }
        return median(times);
      },
      { network: false, before: whenPainted },
    );
  const layouts = ['grid', 'justified', 'masonry'];
  const times = await inTurns({
    viewer: browsing(ourPage(stage, 'viewer', 12, '')),
    ...Object.fromEntries(layouts.map((name) => [name, browsing(ourPage(stage, name, 12, `layout="${name}"`))])),
    theirs: browsing(photoSwipe),
  });
  return [
    row('Gallery: key press to next image painted', 'ms', times.viewer, 'PhotoSwipe', times.theirs, 1),
    ...layouts.map((name) =>
      row(`The same in the lightbox of \`${name}\``, 'ms', times[name], 'PhotoSwipe', times.theirs, 1),
    ),
  ];
}

/** Counts the tasks of over 50 ms while a wall whose shapes are all unknown is scrolled, steadily and by jumps. */
export async function scrolling(stage) {
  const url = stage.page(
    'wall',
    ourScript('gallery'),
    `<cld-gallery layout="justified"></cld-gallery><script>
      const gallery = document.querySelector('cld-gallery');
      gallery.items = Array.from({ length: 10000 }, (_, index) => ({ publicId: 'p' + (index % 61), version: index + 1 }));
    </script>`,
  );
  const scroll = `(async () => {
    const lengths = [];
    new PerformanceObserver((list) => lengths.push(...list.getEntries())).observe({ type: 'longtask' });
    for (let frame = 1; frame <= 300; frame++) {
      scrollBy(0, frame % 100 ? 20 : 150000);
      await new Promise(requestAnimationFrame);
    }
    await new Promise((done) => setTimeout(done, 500));
    return lengths.length;
  })()`;
  const counting = (cpu) => () =>
    stage.visit(
      url,
      async (page) => {
        await page.locator('[part=thumbnail]:not(.unplaced)').first().waitFor();
        await page.waitForTimeout(1000);
        return page.evaluate(scroll);
      },
      { network: false, cpu },
    );
  const counts = await inTurns({ usual: counting(1), slowed: counting(4) });
  const cells = (measure, values, target) => [
    measure,
    `${median(values)} (${Math.min(...values)}–${Math.max(...values)})`,
    '',
    '',
    '',
    target,
  ];
  return [
    cells(
      'Long tasks in 300 frames of scrolling 10,000 justified items',
      counts.usual,
      `0, ${median(counts.usual) ? '**missed**' : 'met'}`,
    ),
    cells('The same with the CPU slowed', counts.slowed, `0, ${median(counts.slowed) ? '**missed**' : 'met'}`),
  ];
}

/** The first picture of a product page, both drawn in the browser. */
export async function product(stage) {
  const ids = ['p1', 'p2', 'p3', 'p4', 'p5'];
  const code = await bundle(
    `import { createElement } from 'react'; import { createRoot } from 'react-dom/client';
    import { Gallery } from '@cloudinary/product-gallery'; import { resolveConfig } from '@cloudinary/product-gallery/server';
    const mediaAssets = ${JSON.stringify(ids)}.map((publicId) => ({ publicId }));
    const resolvedConfig = await resolveConfig({ cloudName: 'demo', mediaAssets, aspectRatio: '1:1' });
    createRoot(document.querySelector('main')).render(createElement(Gallery, { resolvedConfig }));`,
    ['cloudinary-video-player'],
  );
  const theirs = stage.page(
    'product-gallery',
    `<link rel="stylesheet" href="/npm/@cloudinary/product-gallery/dist/index.css"><script type="module" src="${stage.file('/product-gallery.js', code)}"></script>`,
    '<main></main>',
  );
  const ours = stage.page(
    'product',
    ourScript('gallery'),
    `<cld-gallery items="${ids.join(' ')}" thumbnails="start" zoom="hover" transformation="ar_1:1,b_white,c_pad" style="--cld-gallery-ratio: 1"></cld-gallery>`,
  );
  const before = `${whenPainted}
    const imgsIn = (root) => [...root.querySelectorAll('*')].flatMap((node) => node.shadowRoot ? imgsIn(node.shadowRoot) : node.localName === 'img' ? node : []);
    const isMain = (img) => img.complete && img.naturalWidth > 200 && img.clientWidth > 200 && /\\/p1\\b/.test(img.currentSrc);
    whenPainted(() => imgsIn(document).some(isMain)).then((time) => (window.result = time));`;
  const opening = (url) => () => stage.visit(url, resultOf, { before });
  const times = await inTurns({ ours: opening(ours), theirs: opening(theirs) });
  return [row('First picture of a product page', 'ms', times.ours, '`@cloudinary/product-gallery`', times.theirs, 0.5)];
}

export async function manyItems(stage) {
  const opening = (count) => () =>
    stage.visit(
      ourPage(stage, `gallery-${count}`, count, ''),
      async (page, { session, metric }) => {
        const time = await resultOf(page);
        await session.send('HeapProfiler.collectGarbage');
        return [time, (await metric('JSHeapUsedSize')) / 1e6];
      },
      { before: `${whenPainted} whenPainted(() => window.shows?.(0)).then((time) => (window.result = time));` },
    );
  const { many, few } = await inTurns({ many: opening(10_000), few: opening(100) });
  const column = (results, index) => results.map((result) => result[index]);
  return [
    row('Gallery of 10,000: first picture painted', 'ms', column(many, 0), 'Our 100', column(few, 0), 1.5),
    row('Gallery of 10,000: heap', 'MB', column(many, 1), 'Our 100', column(few, 1), 1.5),
  ];
}

import { defaultWidths } from '@cld-elements/core';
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
      const gallery = document.querySelector('cld-gallery');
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
        await page.waitForFunction('window.shows?.(0)');
        await page.evaluate(`document.querySelector('cld-gallery')?.shadowRoot.querySelector('[part=stage]').focus()`);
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
  const times = await inTurns({ ours: browsing(ourPage(stage, 'viewer', 12, '')), theirs: browsing(photoSwipe) });
  return [row('Gallery: key press to next image painted', 'ms', times.ours, 'PhotoSwipe', times.theirs, 1)];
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

import { prerender } from '../../../dist/lib/frameworks/src/prerender/index.js';
import { defaultWidths, imageAttributes } from '@cld-elements/core';
import { bundle } from '../bundle.js';
import { ourScript, resultOf } from '../stage.js';
import { inTurns, row } from '../turns.js';

const ids = Array.from({ length: 61 }, (_, index) => `p${index}`);

/** A full-width hero over two columns. */
const layout = `<style>
  main { display: grid; grid-template-columns: 1fr 1fr }
  main > :first-child { grid-column: 1 / -1 }
  main > * { min-width: 0; aspect-ratio: 3 / 2 }
  main img { display: block; width: 100%; height: auto; aspect-ratio: 3 / 2 }
</style>`;

const plainImage = (id, index) => {
  const url = (width) => `https://res.cloudinary.com/demo/image/upload/c_limit,w_${width}/f_auto/q_auto/${id}`;
  const srcset = defaultWidths.map((width) => `${url(width)} ${width}w`).join();
  return `<img alt="" width="1800" height="1200" ${index ? 'loading="lazy" sizes="50vw"' : 'fetchpriority="high" sizes="100vw"'} srcset="${srcset}" src="${url(1280)}">`;
};

function serverChild(publicId) {
  const attributes = Object.entries(imageAttributes({ cloudName: 'demo', publicId, sizes: '100vw' }));
  return `<img alt="" fetchpriority="high" ${attributes.map(([name, value]) => `${name}="${value}"`).join(' ')}>`;
}

const ourImages = (child = '') =>
  ids
    .map(
      (id, index) => `<cld-image public-id="${id}" alt="" ${index ? '' : 'priority'}>${index ? '' : child}</cld-image>`,
    )
    .join('');

async function pagesOf(stage) {
  const client = async (name) => {
    const script = stage.file(
      `/${name}.js`,
      await bundle(`import './peers/${name}.js'; if (!location.search) mount(${JSON.stringify(ids)});`),
    );
    return stage.page(name, `${layout}<script type="module" src="${script}"></script>`, '<main></main>');
  };
  return {
    ours: stage.page('ours', layout + ourScript(), `<main>${ourImages()}</main>`),
    direct: stage.page('direct', layout + ourScript('image'), `<main>${ourImages()}</main>`),
    served: stage.page('served', layout + ourScript(), `<main>${ourImages(serverChild('p0'))}</main>`),
    plain: stage.page('plain', layout, `<main>${ids.map(plainImage).join('')}</main>`),
    react: await client('cloudinary-react'),
    unpic: await client('unpic'),
  };
}

// The hero is the largest picture, and inside a shadow root an entry has no URL, so it is known by its area.
const watchLcp = `new PerformanceObserver((list) => {
  const hero = list.getEntries().find(({ size }) => size > 90000);
  if (hero) window.result ??= hero.startTime;
}).observe({ type: 'largest-contentful-paint', buffered: true });`;

export async function lcp(stage) {
  const pages = Object.entries(await pagesOf(stage));
  const times = await inTurns(
    Object.fromEntries(pages.map(([name, url]) => [name, () => stage.visit(url, resultOf, { before: watchLcp })])),
  );
  return [
    row('LCP, a hero and 60 images by script tag', 'ms', times.ours, '`@cloudinary/react`', times.react, 0.6),
    row('The same', 'ms', times.ours, '`@unpic/react`', times.unpic, 0.9),
    row('The same, by `image.js` without the loader', 'ms', times.direct, '`@cloudinary/react`', times.react, 0.6),
    row('LCP with a server-rendered child', 'ms', times.served, 'Hand-written `<img>`', times.plain, 1.05),
  ];
}

/** With nothing else on the line, which the throttle cannot flatter. The prerendered page needs no stylesheet. */
export async function hero(stage) {
  const tag = '<main><cld-image public-id="p0" alt="" priority></cld-image></main>';
  const script = ourScript().replace(/<link[^>]*>/, '');
  const pages = {
    ours: stage.page('hero', layout, await prerender(script + tag)),
    plain: stage.page('plain-hero', layout, `<main>${plainImage('p0', 0)}</main>`),
  };
  // The last entry is the page's LCP, and the element's own `<img>` must not make a later one.
  const lastEntry = `new PerformanceObserver((list) => (window.latest = list.getEntries().at(-1).startTime))
    .observe({ type: 'largest-contentful-paint', buffered: true });
    addEventListener('load', () => setTimeout(() => (window.result = latest), 2500));`;
  const times = await inTurns(
    Object.fromEntries(
      Object.entries(pages).map(([name, url]) => [name, () => stage.visit(url, resultOf, { before: lastEntry })]),
    ),
  );
  return [row('LCP of a prerendered hero, alone on its page', 'ms', times.ours, 'Hand-written `<img>`', times.plain)];
}

export async function bytes(stage) {
  const { ours, plain } = await pagesOf(stage);
  const scrolled = (url) => () => {
    stage.sent.imageBytes = 0;
    const use = async (page) => {
      await page.waitForLoadState('load');
      await page.evaluate(`(async () => {
        const pictures = [...document.querySelector('main').children];
        for (const picture of pictures) {
          picture.scrollIntoView({ block: 'nearest' });
          while (!(picture.state === 'ready' || picture.naturalWidth)) await new Promise(requestAnimationFrame);
        }
      })()`);
      await page.waitForTimeout(300);
      return stage.sent.imageBytes / 1000;
    };
    // What is fetched does not depend on the speed.
    return stage.visit(url, use, { network: false, cpu: 1 });
  };
  const sizes = await inTurns({ ours: scrolled(ours), plain: scrolled(plain) });
  return [
    row('Image bytes after scrolling that page', 'kB', sizes.ours, 'Hand-written, exact `sizes`', sizes.plain, 1.05),
  ];
}

export async function mount(stage) {
  const { react } = await pagesOf(stage);
  const ours = stage.page(
    'mount',
    layout + ourScript('image'),
    `<main></main><script type="module">
      window.mount = (ids) => document.querySelector('main').append(...ids.map((publicId, index) =>
        Object.assign(document.createElement('cld-image'), { publicId, alt: '', priority: !index })));
    </script>`,
  );
  // The least that any lazy custom element does.
  const empty = stage.page(
    'empty-element',
    layout,
    `<main></main><script type="module">
      const [sheet, observer] = [new CSSStyleSheet(), new IntersectionObserver(Boolean)];
      sheet.replaceSync(':host { display: block } img { display: block }');
      customElements.define('bare-image', class extends HTMLElement {
        connectedCallback() {
          Object.assign(this.attachShadow({ mode: 'open' }), { adoptedStyleSheets: [sheet] }).append(new Image());
          observer.observe(this);
        }
      });
      window.mount = (ids) => document.querySelector('main').append(...ids.map(() => document.createElement('bare-image')));
    </script>`,
  );
  /** The main thread's tasks from the call until it has been quiet for a moment. No picture arrives meanwhile. */
  const mounting = (url, count) => () =>
    stage.visit(
      `${url}?empty`,
      async (page, { metric, session }) => {
        await page.waitForLoadState('load');
        await session.send('Network.emulateNetworkConditions', {
          offline: false,
          latency: 600_000,
          downloadThroughput: 1,
          uploadThroughput: 1,
        });
        const before = await metric('TaskDuration');
        await page.evaluate(`(async () => {
        mount(Array.from({ length: ${count} }, (_, index) => 'p' + (index % 61)));
        for (let calm = 0; calm < 6; ) {
          const start = performance.now();
          await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
          calm = performance.now() - start < 40 ? calm + 1 : 0;
        }
      })()`);
        return ((await metric('TaskDuration')) - before) * 1000;
      },
      { network: false },
    );
  const times = await inTurns({
    ours: mounting(ours, 1000),
    react: mounting(react, 1000),
    empty: mounting(empty, 1000),
    many: mounting(ours, 10_000),
  });
  return [
    row('Main thread to mount 1,000 images', 'ms', times.ours, '`@cloudinary/react`', times.react, 0.5),
    row('The same', 'ms', times.ours, 'A shadow root with an empty `<img>`', times.empty),
    row('The same for 10,000', 'ms', times.many, 'Our 1,000', times.ours, 11),
  ];
}

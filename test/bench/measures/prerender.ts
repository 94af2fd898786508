import { prerender } from '../../../dist/lib/frameworks/src/prerender/index.js';
import { inTurns, median, row } from '../turns.js';

const pageOf = (count) =>
  `<!doctype html><script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo"></script><main>${Array.from(
    { length: count },
    (_, index) =>
      `<figure><cld-image public-id="shop/p${index}" aspect-ratio="4:3" alt="Product ${index}"></cld-image><figcaption>Product ${index}</figcaption></figure>\n`,
  ).join('')}</main>`;

/** In this process, after a run to warm it up. */
export async function prerendering() {
  const timing = (count) => {
    const html = pageOf(count);
    return async () => {
      const start = performance.now();
      const rendered = await prerender(html);
      const time = performance.now() - start;
      if (rendered.split('<img ').length !== count + 1) throw new Error('Some image was not prerendered.');
      return time;
    };
  };
  const { few, many } = await inTurns({ few: timing(1000), many: timing(10_000) });
  const [measure, ours] = row('Prerendering a page of 1,000 images', 'ms', few, '', few);
  return [
    [measure, ours, '', '', '', `100 ms, ${median(few) < 100 ? 'met' : '**missed**'}`],
    row('The same for 10,000', 'ms', many, 'Our 1,000', few, 12),
  ];
}

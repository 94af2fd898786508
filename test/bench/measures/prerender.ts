import { prerender } from '../../../dist/lib/frameworks/src/prerender/index.js';
import { inTurns, median, row } from '../turns.js';

const byId = (index) => `public-id="shop/p${index}" aspect-ratio="4:3"`;
/** As a CMS writes them, no two alike. */
const byUrl = (index) =>
  `src="https://res.cloudinary.com/demo/image/upload/v1/shop/p${index}.jpg" width="${400 + index}" height="300"`;

const pageOf = (count, attributesOf) =>
  `<!doctype html><script type="module" src="/cdn/cld-elements.js" data-cloud-name="demo"></script><main>${Array.from(
    { length: count },
    (_, index) =>
      `<figure><cld-image ${attributesOf(index)} alt="Product ${index}"></cld-image><figcaption>Product ${index}</figcaption></figure>\n`,
  ).join('')}</main>`;

/** In this process. A run does a short page ten times, since a single one may or may not include a garbage collection. */
export async function prerendering() {
  const timing = (count, attributesOf = byId) => {
    const html = pageOf(count, attributesOf);
    const pages = count > 1000 ? 1 : 10;
    return async () => {
      let rendered;
      const start = performance.now();
      for (let page = 0; page < pages; page++) rendered = await prerender(html);
      const time = (performance.now() - start) / pages;
      if (rendered.split('<img ').length !== count + 1) throw new Error('Some image was not prerendered.');
      return time;
    };
  };
  const { few, many, unlike } = await inTurns({ few: timing(1000), many: timing(10_000), unlike: timing(1000, byUrl) });
  const [measure, ours] = row('Prerendering a page of 1,000 images', 'ms', few, '', few);
  return [
    [measure, ours, '', '', '', `100 ms, ${median(few) < 100 ? 'met' : '**missed**'}`],
    row('The same for 10,000', 'ms', many, 'Our 1,000', few, 12),
    row('The same for 1,000 that each have a URL and a size of their own', 'ms', unlike, 'Our 1,000', few),
  ];
}

import { pages } from '../../../demo/server/pages.js';
import { temporaryDemo } from '../../support/browser.js';
import { inTurns } from '../turns.js';

const watchShifts = `window.shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({ value, sources }) => {
    window.shift += value;
    const moves = sources.map(({ node, previousRect: from, currentRect: to }) =>
      [node?.nodeName, node?.className, 'moved by', to.x - from.x, to.y - from.y].join(' '));
    console.warn('Layout shift on', location.pathname, 'at', Math.round(performance.now()), 'ms:', moves.join('; '));
  }))
    .observe({ type: 'layout-shift', buffered: true });`;

// Until the elements in the first view are defined and have loaded.
const settled = `document.readyState === 'complete' && [...document.querySelectorAll('*')].every((element) =>
  !element.localName.startsWith('cld-') || element.getBoundingClientRect().top > innerHeight ||
  (element.matches(':defined') && !/loading|processing/.test(element.state)))`;

export async function shift(stage) {
  const demo = await temporaryDemo();
  const loading = (path) => () =>
    stage.visit(
      demo.url + path,
      async (page) => {
        page.on('console', (message) => message.text().startsWith('Layout shift') && console.error(message.text()));
        // The demo's policy forbids the eval that Playwright's own waiting needs.
        for (let tries = 0; tries < 600 && !(await page.evaluate(settled)); tries++) await page.waitForTimeout(100);
        return page.evaluate(
          'new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(window.shift), 50)))',
        );
      },
      { before: watchShifts },
    );
  // No time is measured here, so three pages load at once.
  const paths = Object.keys(pages);
  const lanes = [0, 1, 2].map((lane) =>
    paths.filter((_, index) => index % 3 === lane).map((path) => [path, loading(path)]),
  );
  const shifts = Object.assign(
    ...(await Promise.all(lanes.map((lane) => inTurns(Object.fromEntries(lane)))).finally(demo.close)),
  );
  const moved = Object.entries(shifts).filter(([, values]) => Math.max(...values) > 0);
  const worst = moved.map(([path, values]) => `${Math.max(...values).toPrecision(2)} on \`${path}\``).join(', ');
  return [
    [
      `Layout shift, worst run of ${Object.keys(pages).length} demo pages`,
      worst || '0',
      '',
      '',
      '',
      `0, ${worst ? '**missed**' : 'met'}`,
    ],
  ];
}

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { serverProcess } from '../../support/server-process.js';
import { inTurns, median } from '../turns.js';

const target = 100;

async function read(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  await response.body.pipeTo(new WritableStream());
}

/** How long `sign` takes while a fresh server does some work. The caller has a process of its own, like the server. */
async function signingDuring(emulator, work) {
  const server = await serverProcess(emulator, ['--max-old-space-size=256']);
  const caller = fork(fileURLToPath(new URL('../sign-caller.js', import.meta.url)), [server.routes]);
  try {
    await once(caller, 'message');
    await work(server.routes);
    caller.send('stop');
    const [times] = await once(caller, 'message');
    times.sort((a, b) => a - b);
    return { high: times[Math.floor(times.length * 0.95)], worst: times.at(-1) };
  } finally {
    caller.kill();
    server.stop();
  }
}

function rowOf(measure, results) {
  const highs = results.map(({ high }) => Math.round(high));
  const worst = Math.round(Math.max(...results.map((result) => result.worst)));
  const ours = `${median(highs)} ms (${Math.min(...highs)}–${Math.max(...highs)})`;
  const verdict = median(highs) < target ? 'met' : '**missed**';
  return [measure, ours, 'Its slowest call in any run', `${worst} ms`, '', `${target} ms, ${verdict}`];
}

/** Answers with 100,000 views at once. The emulator sorts them for every page, and the waiting would flatter the figure. */
async function viewsApi() {
  const view = (index) => ({
    video_public_id: 'popular',
    view_ended_at: new Date(1.7e12 - index * 7000).toISOString(),
    video_duration: 100,
    view_watch_time: (index * 37) % 101,
    viewer_application_name: 'Chrome',
    viewer_location_country_code: ['DE', 'US', 'JP'][index % 3],
    viewer_os_identifier: 'Mac OS X 10.15',
  });
  const pages = Array.from({ length: 200 }, (_, page) =>
    JSON.stringify({ next_cursor: `${page + 1}`, data: Array.from({ length: 500 }, (_, at) => view(page * 500 + at)) }),
  );
  const api = createServer(({ url }, response) => response.end(pages[/next_cursor=(\d+)/.exec(url)?.[1] ?? 0]));
  await once(api.listen(0, '127.0.0.1'), 'listening');
  return { apiBase: `http://127.0.0.1:${api.address().port}`, close: () => api.close() };
}

export async function server({ emulator }) {
  const bytes = Buffer.from(await (await fetch(`${emulator.deliveryBase}/image/upload/book.pdf`)).arrayBuffer());
  await emulator.addAsset({ publicId: 'portal', type: 'authenticated', bytes });
  const { apiBase, close } = await viewsApi();
  const { downloads, report } = await inTurns({
    downloads: () =>
      signingDuring(emulator, (routes) =>
        Promise.all(Array.from({ length: 20 }, () => read(`${routes}/pdf/download?publicId=portal`))),
      ),
    // Once from Cloudinary, and then from the cache.
    report: () =>
      signingDuring({ ...emulator, apiBase }, async (routes) => {
        for (let round = 0; round < 5; round++) await read(`${routes}/insights?publicId=popular`);
      }),
  });
  close();
  return [
    rowOf('Server: 95th percentile of `sign`, during 20 downloads of the PDF', downloads),
    rowOf('The same, during a report over 100,000 views', report),
  ];
}

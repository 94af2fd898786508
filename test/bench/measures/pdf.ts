import { ourScript, resultOf } from '../stage.js';
import { inTurns, row } from '../turns.js';

const done = 'requestAnimationFrame(() => setTimeout(() => (window.result ??= performance.now())))';

export async function pdf(stage) {
  const ours = stage.page(
    'pdf',
    ourScript('pdf-viewer'),
    `<cld-pdf-viewer public-id="book"></cld-pdf-viewer><script>addEventListener('cld-load', () => ${done})</script>`,
  );
  // It fetches only the ranges that the first page needs. The file is on the page's own origin, where it can read their headers.
  const theirs = stage.page(
    'pdfjs',
    '',
    `<canvas style="width: 100%"></canvas><script type="module">
      import { getDocument, GlobalWorkerOptions } from '/npm/pdfjs-dist/build/pdf.min.mjs';
      GlobalWorkerOptions.workerSrc = '/npm/pdfjs-dist/build/pdf.worker.min.mjs';
      const file = await getDocument({ url: '/demo/image/upload/book.pdf', disableAutoFetch: true, disableStream: true }).promise;
      const page = await file.getPage(1);
      const viewport = page.getViewport({ scale: (innerWidth * devicePixelRatio) / page.getViewport({ scale: 1 }).width });
      const canvas = Object.assign(document.querySelector('canvas'), { width: viewport.width, height: viewport.height });
      await page.render({ canvas, viewport }).promise;
      ${done};
    </script>`,
  );
  const times = await inTurns({ ours: () => stage.visit(ours, resultOf), theirs: () => stage.visit(theirs, resultOf) });
  return [row('First page of a PDF', 'ms', times.ours, 'pdf.js with range requests', times.theirs, 0.35)];
}

import type { Lease } from './byte-budget.js';

const partSize = 256 * 1024;

/** A client that takes no part for this long loses its download, so that it cannot keep others out. */
const longestPauseMs = 60_000;

/** A reply's body that keeps its share of the budget until the client has taken it all, has left, or has stalled. */
export function leasedBody(bytes: Uint8Array, lease: Lease, signal: AbortSignal): ReadableStream<Uint8Array> {
  let rest = bytes;
  let stall: NodeJS.Timeout;
  let stream: ReadableStreamDefaultController<Uint8Array>;

  function finish(): void {
    rest = new Uint8Array();
    clearTimeout(stall);
    signal.removeEventListener('abort', giveUp);
    lease.release();
  }

  function giveUp(): void {
    finish();
    stream.error(new Error('The client stopped reading its download.'));
  }

  return new ReadableStream(
    {
      start(controller) {
        stream = controller;
        stall = setTimeout(giveUp, longestPauseMs).unref();
        signal.addEventListener('abort', giveUp);
        if (signal.aborted) giveUp();
      },
      pull(controller) {
        stall.refresh();
        // A copy, since a view would keep the whole file in memory for as long as the client's buffer holds it.
        controller.enqueue(rest.slice(0, partSize));
        rest = rest.subarray(partSize);
        if (rest.length > 0) return;
        finish();
        controller.close();
      },
      cancel: finish,
    },
    { highWaterMark: 0 },
  );
}

import { Refusal } from './refusal.js';

/** Reading a body that nobody wants stops at whichever of these comes first. */
const mostDiscardedBytes = 256 * 1024 ** 2;
const longestDiscardMs = 10_000;
const longestSilenceMs = 2000;

/** Reads a body up to a limit. What is beyond it stays in the stream, for `discardBody`. */
export async function readBytes(request: Request, largest: number): Promise<Buffer> {
  const reader = request.body?.getReader();
  if (!reader) return Buffer.alloc(0);
  const parts: Uint8Array[] = [];
  let size = 0;
  try {
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      size += part.value.length;
      if (size > largest) throw new Refusal(413, 'too-large', `The body is over ${largest} bytes.`);
      parts.push(part.value);
    }
    return Buffer.concat(parts);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, 'invalid-request', 'The body was cut short.');
  } finally {
    reader.releaseLock();
  }
}

/**
 * Reads a refused request to its end, and says whether that was reached. A connection that is closed with bytes unread
 * is reset, which loses the reply, and one that is left so cannot carry the client's next request.
 */
export async function discardBody(request: Request): Promise<boolean> {
  if (!request.body || request.body.locked) return true;
  const reader = request.body.getReader();
  const latest = performance.now() + longestDiscardMs;
  let hasStalled = false;
  const silence = setTimeout(() => {
    hasStalled = true;
    // Cancelling ends the read that is waiting. It fails only for a stream that has failed, which that read reports.
    reader.cancel().catch(() => undefined);
  }, longestSilenceMs);
  try {
    let size = 0;
    while (size <= mostDiscardedBytes && performance.now() < latest) {
      const part = await reader.read();
      if (part.done) return !hasStalled;
      size += part.value.length;
      silence.refresh();
    }
    return false;
  } catch {
    // The client has left, so there is no connection to keep.
    return false;
  } finally {
    clearTimeout(silence);
  }
}

import { once } from 'node:events';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { badRequest, Refusal } from '../refusal.js';
import { corsHeaders } from './cors.js';
import type { Reply } from './reply.js';
import { describeRequest, type LoggedRequest } from './request-log.js';

const SLICES_PER_SECOND = 20;

type Blocks = AsyncIterable<Buffer> | Iterable<Buffer>;

/** One request and its response. All body bytes pass through here, to be counted and paced. */
export class Exchange {
  readonly entry: LoggedRequest;
  readonly method: string;
  /** Not decoded and not normalised, since signatures cover the path as it was sent. */
  readonly path: string;
  readonly rawQuery: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  /** Aborted once the response is over or the client has left. */
  readonly ended: AbortSignal;
  /** Bytes per second. */
  bandwidth = Infinity;

  constructor(
    readonly request: IncomingMessage,
    private readonly response: ServerResponse,
  ) {
    this.entry = describeRequest(request);
    this.method = this.entry.method;
    this.headers = request.headers;
    this.path = this.entry.url.replace(/\?.*/s, '');
    this.rawQuery = this.entry.url.slice(this.path.length + 1);
    this.query = new URLSearchParams(this.rawQuery);
    const controller = new AbortController();
    response.once('close', () => controller.abort());
    this.ended = controller.signal;
  }

  /** What is left of the request body. Stopping early keeps the connection open for the reply. */
  async *body(): AsyncGenerator<Buffer> {
    if (this.request.readableEnded) return;
    for await (const block of this.#paced(this.request.iterator({ destroyOnReturn: false }))) {
      this.entry.received += block.length;
      yield block;
    }
  }

  async json(maxBytes: number): Promise<unknown> {
    const blocks: Buffer[] = [];
    for await (const block of this.body()) {
      if (this.entry.received > maxBytes) throw new Refusal(413, `The request body is over ${maxBytes} bytes`);
      blocks.push(block);
    }
    try {
      return JSON.parse(Buffer.concat(blocks).toString());
    } catch {
      throw badRequest('The request body is not valid JSON');
    }
  }

  /** Reads the body to its end: a browser that is still sending reports an early answer as a network error. */
  async drain(): Promise<void> {
    const blocks = this.body();
    while (!(await blocks.next()).done);
  }

  async send({ status, headers, body }: Reply): Promise<void> {
    const length = body ? { 'Content-Length': body.length } : {};
    this.response.writeHead(status, { ...corsHeaders, ...headers, ...length });
    this.entry.status = status;
    if (body?.length && this.method !== 'HEAD') {
      const blocks = Buffer.isBuffer(body)
        ? [body]
        : body.file.createReadStream({ start: body.start, end: body.start + body.length - 1, autoClose: false });
      for await (const block of this.#paced(blocks)) {
        this.entry.bytes += block.length;
        if (!this.response.write(block)) await once(this.response, 'drain', { signal: this.ended });
      }
    }
    this.response.end();
  }

  cut(): void {
    this.response.destroy();
  }

  async *#paced(blocks: Blocks): AsyncGenerator<Buffer> {
    if (this.bandwidth === Infinity) return yield* blocks;
    const size = Math.ceil(this.bandwidth / SLICES_PER_SECOND);
    for await (const block of blocks) {
      for (let start = 0; start < block.length; start += size) {
        const slice = block.subarray(start, start + size);
        await sleep((slice.length / this.bandwidth) * 1000, undefined, { signal: this.ended });
        yield slice;
      }
    }
  }
}

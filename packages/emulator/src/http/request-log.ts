import type { IncomingMessage } from 'node:http';

const LOGGED_HEADERS = ['range', 'content-range', 'x-unique-upload-id', 'accept'] as const;
const CAPACITY = 10_000;

export interface LoggedRequest {
  method: string;
  /** The raw path and query. */
  url: string;
  /** 0 until answered. */
  status: number;
  /** Body bytes sent. */
  bytes: number;
  /** Body bytes read. */
  received: number;
  headers: Partial<Record<(typeof LOGGED_HEADERS)[number], string>>;
  /** An upload's fields other than the file. Repeated `name[]` fields are joined by commas under `name`. */
  fields?: Record<string, string>;
}

export function describeRequest({ method = 'GET', url = '/', headers }: IncomingMessage): LoggedRequest {
  const present = LOGGED_HEADERS.filter((name) => headers[name] !== undefined);
  const logged = Object.fromEntries(present.map((name) => [name, String(headers[name])]));
  return { method, url, status: 0, bytes: 0, received: 0, headers: logged };
}

/** The latest requests, oldest first. */
export class RequestLog {
  readonly #entries: LoggedRequest[] = [];

  add(entry: LoggedRequest): void {
    if (this.#entries.push(entry) > CAPACITY) this.#entries.shift();
  }

  matching(text = ''): LoggedRequest[] {
    return structuredClone(this.#entries.filter(({ url }) => url.includes(text)));
  }
}

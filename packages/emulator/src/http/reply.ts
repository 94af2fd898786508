import type { FileHandle } from 'node:fs/promises';

/** A run of bytes in an open file. Sending the reply closes the file. */
export interface FileSlice {
  file: FileHandle;
  start: number;
  length: number;
}

/** What a route answers. Routes never touch the socket, so that faults and the log apply to all of them alike. */
export interface Reply {
  status: number;
  headers: Record<string, string>;
  body?: Buffer | FileSlice;
}

export const jsonReply = (value: unknown, status = 200, headers: Record<string, string> = {}): Reply => ({
  status,
  headers: { 'Content-Type': 'application/json; charset=utf-8', 'Cache-Control': 'no-store', ...headers },
  body: Buffer.from(JSON.stringify(value)),
});

/** Messages quote the request, which may hold characters that a header cannot. */
export const headerText = (text: string): string =>
  text
    .slice(0, 1000)
    .replace(/[^ -~]+/g, (run) => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'));

export function errorReply(status: number, message: string): Reply {
  const reason = headerText(message);
  return jsonReply({ error: { message } }, status, {
    'X-Cld-Error': reason,
    'Server-Timing': `cld-error;desc="${reason.replace(/["\\]/g, '\\$&')}"`,
  });
}

import { callServer } from '../call-server.js';
import { fail } from '../error.js';
import type { HeaderSource } from '../headers.js';
import { apiUrl } from './api-url.js';
import { proofOf } from './proof.js';
import { retrying } from './retrying.js';
import type { UploadOptions, UploadResult } from './types.js';

export interface DeleteOptions extends UploadOptions {
  /** The server package's `delete` route. */
  route?: { url: string; headers?: HeaderSource };
  /** The random ID that the upload began with, by which that route knows whose it is. */
  uploadId?: string;
}

const isOutcome = ({ result }: { result?: string }): boolean => result === 'ok' || result === 'not found';

async function deleteByToken(token: string, options: DeleteOptions, signal: AbortSignal): Promise<void> {
  const url = apiUrl(options, 'delete_by_token');
  await callServer(url, { form: { token }, keepalive: true, signal, isExpected: isOutcome });
}

/** Deletes what was just uploaded: by its delete token, which lasts ten minutes, or else through the server. */
export async function deleteUpload(result: UploadResult, options: DeleteOptions): Promise<void> {
  const { route, uploadId } = options;
  const { signal } = new AbortController();
  if (typeof result.delete_token === 'string') {
    try {
      return await retrying(() => deleteByToken(`${result.delete_token}`, options, signal), options, signal);
    } catch (error) {
      if (!route) throw error;
    }
  }
  if (!route) {
    fail(
      'invalid-option',
      'The upload has no delete token. Turn on "Return delete token" in the preset, or set server.',
    );
  }
  const request = {
    json: { ...proofOf(result), upload_id: uploadId },
    headers: route.headers,
    keepalive: true,
    signal,
  };
  await retrying(() => callServer(route.url, { ...request, isExpected: isOutcome }), options, signal);
}

import { retrying, type UploadProgress } from '@cld-elements/core';
import { OnDemand } from '../../controllers/on-demand.js';
import type { Entry } from './entry.js';
import type { Attempt } from './send-entry.js';
import type { CldUploader } from './uploader.js';

const sendCode = new OnDemand('the code for uploads', () => import('./send-entry.js'));

/** Fetches the code that sends files at the first sign that someone has one, so that it is there when they have chosen. */
export function prepareOnIntent(host: EventTarget): void {
  for (const type of ['pointerenter', 'focusin', 'dragenter']) {
    // Should that fail, sending asks again and reports it.
    host.addEventListener(type, () => Promise.allSettled([sendCode.load()]), { once: true });
  }
}

/** Resolves to that code. While the device is offline it waits, as an upload does. */
export function loadSendCode(
  host: CldUploader,
  { size, loaded }: Entry,
  attempt: Attempt,
): ReturnType<typeof sendCode.load> {
  const onWait = (waiting: UploadProgress['waiting']): void => attempt.onProgress({ loaded, total: size, waiting });
  return retrying(() => sendCode.load(), { retries: host.retries }, attempt.signal, onWait);
}

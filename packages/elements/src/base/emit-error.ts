import type { CldError } from '@cld-elements/core';
import { emit } from './events.js';

/** Fires `cld-error` for a failure that leaves the element's state as it is. */
export function emitError(target: HTMLElement, { code, message, status }: CldError): void {
  emit(target, 'cld-error', { code, message, status });
}

import { html, type TemplateResult } from 'lit';
import type { Host } from '../../base/basics.js';
import { emitError } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import type { CaptureTranslate } from './strings.js';

/** Fires `cld-error` for a failure that leaves the picture as it is, unless it is a cancellation or has been reported. */
export function report(host: Host, thrown: unknown): void {
  if ((thrown as Error | undefined)?.name !== 'AbortError' && thrown !== host.error) emitError(host, thrown);
}

/** Runs an action that nobody waits for, and reports its failure. */
export async function attempt(host: Host, action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    report(host, error);
  }
}

export interface Tool {
  label: string;
  path: string;
  /** A further part. */
  part?: string;
}

/** A button with an icon. */
export const toolButton = (host: Host, { label, path, part = '' }: Tool, action: () => unknown): TemplateResult =>
  html`<button
    class="icon-button"
    part="button ${part}"
    aria-label=${label}
    title=${label}
    @click=${() => attempt(host, action)}
  >
    ${icon(path)}
  </button>`;

/** A button with words. */
export const textButton = (host: Host, label: string, action: () => unknown, kind = ''): TemplateResult =>
  html`<button class="button ${kind}" part="button" @click=${() => attempt(host, action)}>${label}</button>`;

export const recordButton = (host: Host, t: CaptureTranslate, start: () => unknown): TemplateResult =>
  toolButton(host, { label: t('captureRecord'), path: 'M18 12a6 6 0 1 1-12 0 6 6 0 0 1 12 0', part: 'record' }, start);

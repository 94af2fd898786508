import { html, nothing, type TemplateResult } from 'lit/html.js';
import { icon, warning } from '../../base/icon.js';
import type { Translate } from '../localizer.js';
import type { ReportElement } from './report-element.js';
import type { reportStrings } from './strings.js';

export const notice = (text: string, more: unknown = nothing, kind = ''): TemplateResult =>
  html`<p part="notice" class=${kind}>${icon(warning)}<span>${text}</span>${more}</p>`;

/** Says why a report is absent, old or partial. Figures that were shown stay through a failure, marked as old. */
export function notices(
  host: ReportElement<unknown>,
  t: Translate<typeof reportStrings>,
  report: { stale?: boolean } | undefined,
  ...warnings: (string | false | undefined)[]
): TemplateResult {
  const { error, state } = host;
  const retry = html`<button class="button" @click=${() => host.refresh()}>${t('reportRetry')}</button>`;
  // What was asked for wrongly is the page's own mistake, and its message says how to put it right.
  const mistaken = error?.code === 'invalid-option' || error?.status === 400;
  const reason = mistaken ? ` ${error.message}` : '';
  return html`<div role="status" class="notices">
    ${state === 'loading' ? html`<span class="unseen">${t('reportLoading')}</span>` : nothing}
    ${error && !report ? notice(t(error.code === 'unauthorized' ? 'reportForbidden' : 'reportFailed') + reason, mistaken ? nothing : retry, 'danger') : nothing}
    ${report && (error || report.stale) ? notice(t('reportStale'), error ? retry : nothing) : nothing}
    ${warnings.map((text) => (text ? notice(text) : nothing))}
  </div>`;
}

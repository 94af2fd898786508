import { html, nothing, type TemplateResult } from 'lit';
import { icon, warning } from '../../base/icon.js';
import type { Translate } from '../localizer.js';
import type { ReportElement } from './report-element.js';
import type { reportStrings } from './strings.js';

export const notice = (text: string, more: unknown = nothing, kind = ''): TemplateResult =>
  html`<p part="notice" class=${kind}>${icon(warning)}<span>${text}</span>${more}</p>`;

type ReportTranslate = Translate<typeof reportStrings>;

export interface Notices {
  report: { stale?: boolean } | undefined;
  /** What to say of a failure, in place of the usual words. */
  failure?: string;
  warnings?: string[];
}

const retryButton = (host: ReportElement<unknown>, t: ReportTranslate): TemplateResult =>
  html`<button class="button" @click=${() => host.refresh()}>${t('reportRetry')}</button>`;

/** Figures that were shown stay through a failure, marked as old. */
function standing(host: ReportElement<unknown>, t: ReportTranslate, { report, failure }: Notices): unknown {
  const { error } = host;
  if (!error) return report?.stale ? notice(t('reportStale')) : nothing;
  if (report) return notice(t('reportStale'), retryButton(host, t));
  const words = error.code === 'unauthorized' ? t('reportForbidden') : (failure ?? t('reportFailed'));
  // What the page asked for wrongly would only fail again.
  const isMistake = error.code === 'invalid-option' || error.status === 400;
  return notice(words, isMistake ? nothing : retryButton(host, t), 'danger');
}

/** Says why a report is absent, old or partial. */
export function renderNotices(host: ReportElement<unknown>, t: ReportTranslate, notices: Notices): TemplateResult {
  return html`<div role="status" class="notices">
    ${host.state === 'loading' ? html`<span class="unseen">${t('reportLoading')}</span>` : nothing}
    ${standing(host, t, notices)} ${notices.warnings?.map((text) => notice(text))}
  </div>`;
}

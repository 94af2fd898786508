import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { billingCycle, checkDay, fail, usagePeriod, type UsageReport } from '@cld-elements/core';
import { measure } from '../../base/converters.js';
import { property } from '../../base/property.js';
import { day } from '../../base/spellings.js';
import { themeStyles } from '../../base/theme.styles.js';
import { chartStyles } from '../../controllers/reports/chart.styles.js';
import { Charts } from '../../controllers/reports/charts.js';
import { renderNotices } from '../../controllers/reports/notices.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { reportStyles } from '../../controllers/reports/report.styles.js';
import { translator } from '../../controllers/localizer.js';
import { usageStrings, type UsageTranslate } from './strings.js';
import { UsageView } from './usage-view.js';
import { usageStyles } from './usage.styles.js';

const dayOfMonth = measure({ st: 1, nd: 1, rd: 1, th: 1 });

/**
 * How many credits an account has used, on what, and whether they will last.
 *
 * @tag cld-usage
 * @fires {CldLoadEvent} cld-load - New figures show.
 * @fires {CldErrorEvent} cld-error - They could not be had, or the period is wrong.
 * @csspart card - All of it.
 * @csspart notice - Each warning: a failure, stale figures, or missing days.
 * @csspart total - The credits against the limit.
 * @csspart forecast - The sentence below them.
 * @csspart split - The list of items.
 * @csspart chart - The daily chart.
 * @csspart export - Its CSV button.
 * @csspart account - The plan, the asset counts and the file limits.
 * @csspart add-ons - The list of add-ons.
 * @cssprop [--cld-series-1=--cld-accent] - The first item's colour. The others are `--cld-series-2` to `-5`.
 * @cssstate loading - The figures have been asked for.
 * @cssstate ready - They show.
 * @cssstate failed - The last request failed.
 */
export class CldUsage extends ReportElement<UsageReport> {
  static override styles = [themeStyles, reportStyles, chartStyles, usageStyles];

  /** The day of the month on which the billing cycle starts, from 1 to 31. It shows this cycle, with a forecast. */
  @property({ attribute: 'cycle-start', converter: dayOfMonth }) cycleStart?: number | null;
  /** The first UTC day, as `YYYY-MM-DD`, within the last 90. It beats `cycle-start`. By default 30 days show. */
  @property({ converter: day }) from?: string | null;
  /** The last UTC day. A day to come gives a forecast. */
  @property({ converter: day }) to?: string | null;
  /** A reply of the `usage` route or of `summarizeUsage()`, in place of asking the server. */
  @property({ attribute: false }) data?: UsageReport | null;

  readonly #charts = new Charts(this);

  /** @internal */
  protected routes(): string[] {
    const { from, to, cycleStart } = this;
    // The default period is the server's to work out, since this device's clock may be wrong.
    if (!from && !to) return [cycleStart == null ? 'usage' : withQuery('usage', { ...billingCycle(cycleStart) })];
    usagePeriod({ from, to });
    return [withQuery('usage', { from, to })];
  }

  /** @internal */
  protected digest([reply]: Partial<UsageReport>[]): UsageReport {
    if (!(reply?.credits && reply.amounts && Array.isArray(reply.days))) {
      fail('decode', 'This is not a usage report. Check server, or give data what summarizeUsage() returns.');
    }
    for (const day of [reply.from, reply.to, ...reply.days.map((each) => each?.date)]) checkDay('Each date', `${day}`);
    return reply as UsageReport;
  }

  /** @internal */
  protected isReply(reply: Record<string, unknown>): boolean {
    return Array.isArray(reply.days);
  }

  /** @internal */
  protected pace(): number {
    return this.report?.incomplete || this.report?.stale ? 120 : 900;
  }

  protected override render(): TemplateResult {
    const { report } = this;
    const t = translator(this, usageStrings);
    const view = new UsageView(report, t);
    // New nodes, or figures that take the blanks' place would count as a layout shift.
    const figures = (content: TemplateResult): unknown => keyed(report === undefined, content);
    return html`<div class="container">
      <div part="card">
        ${renderNotices(this, t, { report, warnings: this.#warnings(t) })}
        ${figures(html`<div class="pair">${view.total()}${view.split()}</div>`)} ${this.#charts.render(view.chart(), t)}
        ${figures(html`<div class="pair below">${view.account()}${view.addOns()}</div>`)}
      </div>
    </div>`;
  }

  #warnings(t: UsageTranslate): string[] {
    if (!this.report) return [];
    const warnings = [];
    const count = this.report.days.filter(({ missing }) => missing).length;
    if (count > 0) warnings.push(t('usageIncomplete', { count }));
    if (!this.report.account) warnings.push(t('usageNoAccount'));
    return warnings;
  }
}

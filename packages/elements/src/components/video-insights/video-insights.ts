import { html, type TemplateResult } from 'lit';
import {
  checkDay,
  distinctViews,
  fail,
  filterViews,
  formatTime,
  summarizeViews,
  type Insights,
  type ViewFilter,
  type ViewRow,
  type ViewsReport,
} from '@cld-elements/core';
import { flag } from '../../base/converters.js';
import { emit } from '../../base/events.js';
import { property } from '../../base/property.js';
import { capitals, day } from '../../base/spellings.js';
import { themeStyles } from '../../base/theme.styles.js';
import { chartStyles } from '../../controllers/reports/chart.styles.js';
import { Charts } from '../../controllers/reports/charts.js';
import { blank, numberFormat } from '../../controllers/reports/formats.js';
import { renderNotices } from '../../controllers/reports/notices.js';
import { ReportElement, withQuery } from '../../controllers/reports/report-element.js';
import { reportStyles } from '../../controllers/reports/report.styles.js';
import { translator } from '../../controllers/localizer.js';
import { renderFilters } from './filters.js';
import { insightCharts } from './insight-charts.js';
import { insightsStrings, type InsightsTranslate } from './strings.js';
import { insightsStyles } from './video-insights.styles.js';

interface Video {
  publicId: string;
  insights: Insights;
}

interface Report extends ViewsReport {
  videos: Video[];
}

type Reply = (Partial<ViewsReport> & { data?: ViewRow[]; next_cursor?: string }) | ViewRow[];

/**
 * How often a video is watched, for how long and from where, alone or beside another.
 *
 * @tag cld-video-insights
 * @fires {CldLoadEvent} cld-load - New views show.
 * @fires {CldChangeEvent} cld-change - The user changed a filter. `detail.filter` has them all.
 * @fires {CldErrorEvent} cld-error - The views could not be had.
 * @csspart card - All of it.
 * @csspart notice - Each warning: a failure, stale figures, or a capped list.
 * @csspart filters - The fields. Hide them to filter by attributes alone.
 * @csspart summary - Each video's figures.
 * @csspart advice - The sentence below them.
 * @csspart chart - Each chart.
 * @csspart export - Each chart's CSV button.
 * @cssprop [--cld-series-1=--cld-accent] - The first video's colour. The second's is `--cld-series-2`.
 * @cssstate loading - The views have been asked for.
 * @cssstate ready - They show.
 * @cssstate failed - The last request failed.
 */
export class CldVideoInsights extends ReportElement<Report> {
  static override styles = [themeStyles, reportStyles, chartStyles, insightsStyles];

  /** The video. With `data` it can be left out, for the video of the newest view. */
  @property({ attribute: 'public-id' }) publicId?: string | null;
  /** A second video, to show beside the first. */
  @property({ attribute: 'compare-id' }) compareId?: string | null;
  /** Only views from this country, such as `DE`. */
  @property({ converter: capitals }) country?: string | null;
  /** Only views on this operating system, as Cloudinary names it. */
  @property() os?: string | null;
  /** Only views in this browser, as Cloudinary names it. */
  @property() browser?: string | null;
  /** Only views from this UTC day on, as `YYYY-MM-DD`. */
  @property({ converter: day }) from?: string | null;
  /** Only views up to and including this UTC day. */
  @property({ converter: day }) to?: string | null;
  /** Leaves out views of zero seconds. */
  @property({ attribute: 'skip-empty', converter: flag }) skipEmpty?: boolean;
  /** Rows of Cloudinary's views API, or its reply, or that of the `insights` route, in place of asking the server. */
  @property({ attribute: false }) data?: ViewRow[] | { data: ViewRow[] } | ViewsReport | null;

  readonly #charts = new Charts(this);

  get #filter(): ViewFilter {
    const { country, os, browser, from, to, skipEmpty } = this;
    return { country, os, browser, from, to, skipEmpty };
  }

  /** @internal */
  protected routes(): string[] {
    return this.publicId ? this.#ids(this.publicId).map((publicId) => withQuery('insights', { publicId })) : [];
  }

  #ids(first: string): string[] {
    return this.compareId ? [first, this.compareId] : [first];
  }

  /** @internal */
  protected digest(given: Reply[]): Report {
    if (this.from) checkDay('from', `${this.from}`);
    if (this.to) checkDay('to', `${this.to}`);
    const replies = given.map((reply) => (Array.isArray(reply) ? { views: reply } : reply));
    const rows = replies.flatMap((reply) => {
      const list = reply.views ?? reply.data;
      return Array.isArray(list) && list.every((row) => row?.video_public_id && row.view_ended_at)
        ? list
        : fail('decode', 'These are not rows of views. Each needs video_public_id and view_ended_at.');
    });
    const all = distinctViews(rows);
    const ids = this.#ids(`${this.publicId || (all[0]?.video_public_id ?? '')}`);
    const views = all.filter((view) => ids.includes(view.video_public_id));
    const shown = filterViews(views, this.#filter);
    const capped = replies.find((reply) => reply.capped || reply.next_cursor);
    return {
      views,
      videos: ids.map((publicId) => ({
        publicId,
        insights: summarizeViews(shown.filter((view) => view.video_public_id === publicId)),
      })),
      cap: capped && (capped.cap ?? rows.length),
      stale: replies.some((reply) => reply.stale),
    };
  }

  /** @internal */
  protected isReply(reply: Record<string, unknown>): boolean {
    return Array.isArray(reply.views ?? reply.data ?? reply);
  }

  /** @internal */
  protected pace(): number {
    return 600;
  }

  protected override render(): TemplateResult {
    const { report } = this;
    const t = translator(this, insightsStrings);
    const videos: Partial<Video>[] = report?.videos ?? this.#ids(this.publicId ?? '').map((publicId) => ({ publicId }));
    const warnings = report?.cap ? [t('insightsCapped', { count: report.cap })] : [];
    return html`<div class="container">
      <div part="card">
        ${renderNotices(this, t, { report, warnings })}
        ${renderFilters(report?.views ?? [], this.#filter, t, (change) => this.#onFilter(change))}
        <div class="videos">${videos.map((video, index) => this.#renderSummary(video, index, t))}</div>
        <div class="charts">
          ${insightCharts(report?.videos ?? [], t).map((model) => this.#charts.render(model, t))}
        </div>
      </div>
    </div>`;
  }

  #renderSummary({ publicId, insights }: Partial<Video>, index: number, t: InsightsTranslate): TemplateResult {
    // With older rows left out, finding none does not show that there are none.
    const known = insights?.views || !this.report?.cap ? insights : undefined;
    const { views, averageWatchTime, watchRate, earlyDropOff } = known ?? {};
    const figure = (name: string, value: string): TemplateResult =>
      html`<div>
        <dt class="muted">${name}</dt>
        <dd>${value}</dd>
      </div>`;
    return html`<div part="summary" role="group" aria-labelledby="name-${index}">
      <p class="name one-line" id="name-${index}"><i class="swatch series-${index}"></i><bdi>${publicId}</bdi></p>
      <dl>
        ${figure(t('insightsViews'), numberFormat(t.language)(views))}
        ${figure(t('insightsAverage'), averageWatchTime == null ? blank : formatTime(Math.round(averageWatchTime)))}
        ${figure(t('insightsRate'), numberFormat(t.language, { style: 'percent' })(watchRate))}
      </dl>
      <p part="advice" class=${earlyDropOff ? 'danger' : ''}>${known && this.#advice(publicId, known, t)}</p>
    </div>`;
  }

  #advice(publicId: string | undefined, { views, earlyDropOff }: Insights, t: InsightsTranslate): string {
    if (views === 0) {
      const areFilteredOut = this.report?.views.some((view) => view.video_public_id === publicId);
      return t(areFilteredOut ? 'insightsNoMatch' : 'insightsNone');
    }
    if (earlyDropOff == null) return '';
    return t(earlyDropOff ? 'insightsEarly' : 'insightsHolds');
  }

  #onFilter(change: ViewFilter): void {
    Object.assign(this, change);
    emit(this, 'cld-change', { filter: this.#filter });
  }
}

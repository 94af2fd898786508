import { html, nothing, type TemplateResult } from 'lit';
import { daysBetween, limitOf, usageItems, type AddOn, type UsageItem, type UsageReport } from '@cld-elements/core';
import type { ChartModel } from '../../controllers/reports/chart-model.js';
import { blank, dayFormat, numberFormat, type Format } from '../../controllers/reports/formats.js';
import { addOnName } from './add-on-names.js';
import type { usageStrings, UsageTranslate } from './strings.js';

type Key = keyof typeof usageStrings;

const names: Record<UsageItem, Key> = {
  transformations: 'usageTransformations',
  bandwidth: 'usageBandwidth',
  impressions: 'usageImpressions',
  seconds_delivered: 'usageSeconds',
  storage: 'usageStorage',
};

const itemsInBytes = new Set<UsageItem>(['bandwidth', 'storage']);

/** As Cloudinary bills them: a GB is 2^30 bytes. */
const megabyte = { unit: 'megabyte', size: 2 ** 20 };
const largerUnits = [
  { unit: 'terabyte', size: 2 ** 40 },
  { unit: 'gigabyte', size: 2 ** 30 },
];

interface Meter {
  parts: number[];
  whole: number;
  forecast?: number;
  isOver?: boolean;
}

/** In SVG, whose sizes are attributes and so need no inline style. The text beside it has the same figures. */
function meter({ parts, whole, forecast = 0, isOver }: Meter): TemplateResult {
  const share = (value: number): number => (whole > 0 ? Math.min(100, (value / whole) * 100) : 0);
  const bar = (end: number, kind: string): TemplateResult =>
    html`<svg class=${kind}><rect height="100%" width="${share(end)}%"></rect></svg>`;
  // Each bar starts at the left, and the shorter ones lie on top.
  const ends = parts.map((_, index) => parts.slice(0, index + 1).reduce((total, value) => total + value));
  const bars = ends.map((end, index) => bar(end, isOver ? 'over' : `series-${index}`)).reverse();
  return html`<div class="meter" aria-hidden="true">${bar(forecast, 'ahead')}${bars}</div>`;
}

/** The parts of a usage card. Without a report they keep their place, with no figures in them. */
export class UsageView {
  readonly #credits: Format;
  readonly #count: Format;
  readonly #dayFormat: Intl.DateTimeFormat;

  constructor(
    private readonly report: UsageReport | undefined,
    private readonly t: UsageTranslate,
  ) {
    this.#credits = numberFormat(t.language, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    this.#count = numberFormat(t.language, { maximumFractionDigits: 2 });
    this.#dayFormat = dayFormat(t.language);
  }

  total(): TemplateResult {
    const { report, t } = this;
    const total = report?.credits.total;
    const limit = report && limitOf(report);
    const period = report && `${this.#day(report.from)} – ${this.#day(report.to)}`;
    const before = report?.incomplete ? `${t('usageAtLeast')} ` : nothing;
    const after = limit ? ` ${t('usageOfLimit', { limit })}` : nothing;
    return html`<div part="total">
      <p class="heading"><b>${t('usageTitle')}</b><span class="muted one-line">${period}</span></p>
      <p class="figure one-line">${before}<b>${this.#credits(total)}</b>${after}</p>
      ${meter({
        parts: usageItems.map((item) => report?.credits[item] ?? 0),
        whole: Math.max(limit ?? 0, total ?? 0),
        forecast: report?.forecast?.total,
      })}
      ${this.#forecast()}
    </div>`;
  }

  split(): TemplateResult {
    const { credits, amounts } = this.report ?? {};
    return html`<dl part="split">
      ${usageItems.map((item, index) => {
        const amount = itemsInBytes.has(item) ? this.#bytes(amounts?.[item]) : this.#count(amounts?.[item]);
        return html`<div>
          <dt class="one-line"><i class="swatch series-${index}"></i>${this.t(names[item])}</dt>
          <dd class="muted">${amount}</dd>
          <dd class="credits">${this.#credits(credits?.total === null ? null : credits?.[item])}</dd>
        </div>`;
      })}
    </dl>`;
  }

  chart(): ChartModel {
    const { report, t } = this;
    const daily = usageItems.filter((item) => item !== 'storage');
    const days = report && report.credits.total !== null ? report.days : [];
    return {
      id: 'credits',
      title: t('usageDaily'),
      kind: 'stacked',
      axis: t('reportDay'),
      format: this.#count,
      series: daily.map((item) => t(names[item])),
      rows: days.map(({ date, credits }) => ({
        key: date,
        label: this.#day(date),
        values: daily.map((item) => credits?.[item] ?? null),
      })),
    };
  }

  account(): TemplateResult {
    const { plan, assets, derivedAssets, mediaLimits: limits = {} } = this.report?.account ?? {};
    const facts: [Key, string][] = [
      ['usagePlan', plan ?? blank],
      ['usageAssets', this.#count(assets)],
      ['usageDerived', this.#count(derivedAssets)],
      ['usageLargestImage', this.#bytes(limits.image_max_size_bytes)],
      ['usageMegapixels', this.#count(limits.image_max_px && limits.image_max_px / 1e6)],
      ['usageLargestVideo', this.#bytes(limits.video_max_size_bytes)],
      ['usageLargestRaw', this.#bytes(limits.raw_max_size_bytes)],
    ];
    return html`<dl part="account">
      ${facts.map(
        ([key, value]) =>
          html`<div>
            <dt class="one-line">${this.t(key)}</dt>
            <dd class="one-line">${value}</dd>
          </div>`,
      )}
    </dl>`;
  }

  addOns(): TemplateResult {
    const { t } = this;
    const addOns = this.report?.account?.addOns;
    const rows = addOns?.map((addOn) => this.#addOn(addOn)) ?? [];
    const none = html`<p class="muted">${addOns ? t('usageNoAddOns') : blank}</p>`;
    const list = html`<ul>
      ${rows}
    </ul>`;
    // More than three scroll, which the keyboard must be able to do too.
    return html`<div part="add-ons" role="group" aria-labelledby="add-ons" tabindex=${rows.length > 3 ? 0 : nothing}>
      <b id="add-ons">${t('usageAddOns')}</b>
      ${rows.length > 0 ? list : none}
    </div>`;
  }

  #addOn({ name, used, limit }: AddOn): TemplateResult {
    const { t } = this;
    const excess = used - (limit ?? Infinity);
    const isOver = excess > 0;
    const words = [this.#count(used)];
    if (limit !== undefined) words.push(t('usageOfLimit', { limit }));
    if (isOver) words.push('·', t('usageOverBy', { count: excess }));
    return html`<li>
      <p class="heading">
        <bdi class="one-line">${addOnName(name)}</bdi>
        <span class=${isOver ? 'muted danger' : 'muted'}>${words.join(' ')}</span>
      </p>
      ${limit === undefined ? nothing : meter({ parts: [used], whole: Math.max(used, limit), isOver })}
    </li>`;
  }

  #forecast(): TemplateResult {
    const { text, isAlarming } = this.report ? this.#outlook(this.report) : {};
    return html`<p part="forecast" class=${isAlarming ? 'danger' : ''}>${text}</p>`;
  }

  #outlook(report: UsageReport): { text?: string; isAlarming?: boolean } {
    const { t } = this;
    const { credits, forecast, incomplete, from, to } = report;
    const { total } = credits;
    const limit = limitOf(report) ?? Infinity;
    if (total === null) return { text: t('usageNoCredits') };
    if (total > limit) return { text: t('usageOver'), isAlarming: true };
    if (forecast?.runsOutOn) {
      return { text: t('usageRunsOut', { day: this.#day(forecast.runsOutOn) }), isAlarming: true };
    }
    if (forecast) return { text: t('usageForecast', { total: this.#credits(forecast.total), day: this.#day(to) }) };
    // The limit is for a month, so a shorter period says nothing of what is left.
    const isWholeMonth = daysBetween(from, to) >= 27 && !incomplete;
    return isWholeMonth && limit < Infinity ? { text: t('usageLeft', { left: this.#credits(limit - total) }) } : {};
  }

  #day(date: string): string {
    return this.#dayFormat.format(new Date(date));
  }

  #bytes(bytes: number | undefined): string {
    if (bytes === undefined) return blank;
    const { unit, size } = largerUnits.find((each) => bytes >= each.size) ?? megabyte;
    return numberFormat(this.t.language, { style: 'unit', unit, maximumFractionDigits: 2 })(bytes / size);
  }
}

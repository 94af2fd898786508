import { html, nothing, type TemplateResult } from 'lit/html.js';
import { daysBetween, limitOf, usageItems, type AddOn, type UsageItem, type UsageReport } from '@cld-elements/core';
import type { ChartModel } from '../../controllers/reports/chart-model.js';
import { blank, dayFormat, numberFormat, type Format } from '../../controllers/reports/formats.js';
import type { Translate } from '../../controllers/localizer.js';
import type { usageStrings } from './strings.js';

type Key = keyof typeof usageStrings;

const names: Record<UsageItem, Key> = {
  transformations: 'usageTransformations',
  bandwidth: 'usageBandwidth',
  impressions: 'usageImpressions',
  seconds_delivered: 'usageSeconds',
  storage: 'usageStorage',
};

const units = ['megabyte', 'gigabyte', 'terabyte'];

/** The parts of a usage card. Without a report they keep their place, with no figures in them. */
export class UsageView {
  readonly #credits: Format;
  readonly #count: Format;

  constructor(
    private readonly report: UsageReport | undefined,
    private readonly language: string,
    private readonly t: Translate<typeof usageStrings>,
  ) {
    this.#credits = numberFormat(language, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
    this.#count = numberFormat(language, { maximumFractionDigits: 2 });
  }

  total(): TemplateResult {
    const { report, t } = this;
    const [total, limit] = [report?.credits.total, report && limitOf(report)];
    const period =
      report && [report.from, report.to].map((day) => dayFormat(this.language).format(new Date(day))).join(' – ');
    const [outlook, alarming] = this.#outlook();
    return html`<div part="total">
      <p class="heading"><b>${t('usageTitle')}</b><span class="muted one-line">${period}</span></p>
      <p class="figure one-line">
        ${report?.incomplete ? `${t('usageAtLeast')} ` : nothing}<b>${this.#credits(total)}</b>${limit ? ` ${t('usageOfLimit', { limit })}` : nothing}
      </p>
      ${this.#meter(
        usageItems.map((item) => report?.credits[item] ?? 0),
        Math.max(limit ?? 0, total ?? 0),
        report?.forecast?.total,
      )}
      <p part="forecast" class=${alarming ? 'danger' : ''}>${outlook}</p>
    </div>`;
  }

  split(): TemplateResult {
    const { credits, amounts } = this.report ?? {};
    return html`<dl part="split">
      ${usageItems.map((item, index) => {
        const amount = /bandwidth|storage/.test(item) ? this.#bytes(amounts?.[item]) : this.#count(amounts?.[item]);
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
    const format = dayFormat(this.language);
    return {
      ...{ id: 'credits', title: t('usageDaily'), kind: 'stacked', axis: t('reportDay'), format: this.#count },
      series: daily.map((item) => t(names[item])),
      rows: (report?.credits.total === null ? [] : (report?.days ?? [])).map(({ date, credits }) => ({
        key: date,
        label: format.format(new Date(date)),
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
    const row = ({ name, used, limit }: AddOn): TemplateResult => {
      const over = used - (limit ?? Infinity);
      const words = [
        this.#count(used),
        limit !== undefined && t('usageOfLimit', { limit }),
        over > 0 && `· ${t('usageOverBy', { count: over })}`,
      ];
      return html`<li>
        <p class="heading">
          <bdi class="one-line">${name.replaceAll('_', ' ')}</bdi>
          <span class=${over > 0 ? 'muted danger' : 'muted'}> ${words.filter(Boolean).join(' ')} </span>
        </p>
        ${limit === undefined ? nothing : this.#meter([used], Math.max(used, limit), undefined, over > 0)}
      </li>`;
    };
    return html`<div
      part="add-ons"
      role="group"
      aria-labelledby="add-ons"
      tabindex=${Number(addOns?.length) > 3 ? 0 : nothing}
    >
      <b id="add-ons">${t('usageAddOns')}</b>
      ${
        addOns?.length
          ? html`<ul>
              ${addOns.map(row)}
            </ul>`
          : html`<p class="muted">${addOns ? t('usageNoAddOns') : blank}</p>`
      }
    </div>`;
  }

  #outlook(): [text: string, alarming?: boolean] {
    const { report, t } = this;
    if (!report) return [''];
    const {
      credits: { total },
      forecast,
      incomplete,
    } = report;
    const limit = limitOf(report) ?? Infinity;
    const isMonth = daysBetween(report.from, report.to) >= 27;
    const day = (date: string): string => dayFormat(this.language).format(new Date(date));
    if (total === null) return [t('usageNoCredits')];
    if (total > limit) return [t('usageOver'), true];
    if (forecast?.runsOutOn) return [t('usageRunsOut', { day: day(forecast.runsOutOn) }), true];
    if (forecast) return [t('usageForecast', { total: this.#credits(forecast.total), day: day(report.to) })];
    return [limit < Infinity && isMonth && !incomplete ? t('usageLeft', { left: this.#credits(limit - total) }) : ''];
  }

  /** In SVG, whose sizes are attributes and so need no inline style. The text beside it has the same figures. */
  #meter(parts: number[], whole: number, forecast = 0, over = false): TemplateResult {
    const share = (value: number): string => `${whole > 0 ? Math.min(100, (value / whole) * 100) : 0}%`;
    const ends = parts.map((_, index) => parts.slice(0, index + 1).reduce((total, value) => total + value));
    const bar = (end: number, kind: string): TemplateResult =>
      html`<svg class=${kind}><rect height="100%" width=${share(end)}></rect></svg>`;
    return html`<div class="meter" aria-hidden="true">
      ${bar(forecast, 'ahead')}${ends.map((end, index) => bar(end, over ? 'over' : `series-${index}`)).reverse()}
    </div>`;
  }

  /** As Cloudinary bills them: a GB is 2^30 bytes. */
  #bytes(bytes: number | undefined): string {
    if (bytes === undefined) return blank;
    const power = bytes >= 2 ** 40 ? 2 : +(bytes >= 2 ** 30);
    return numberFormat(this.language, { style: 'unit', unit: units[power], maximumFractionDigits: 2 })(
      bytes / 1024 ** (power + 2),
    );
  }
}

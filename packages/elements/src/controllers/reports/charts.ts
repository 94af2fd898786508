import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import type uPlot from 'uplot';
import { toCsv } from '@cld-elements/core';
import { download, icon } from '../../base/icon.js';
import { saveFile } from '../../base/save-file.js';
import { BoxSize } from '../box-size.js';
import type { Translate } from '../localizer.js';
import { OnDemand } from '../on-demand.js';
import type { ChartModel, ChartRow } from './chart-model.js';
import type { reportStrings } from './strings.js';

type Cell = (value: number | null | undefined) => string;

const plotCode = new OnDemand('the charts', () => import('./plot.js'));

function exportCsv({ id, axis, series, rows }: ChartModel): void {
  const csv = toCsv([[axis, ...series], ...rows.map(({ key, values }) => [key, ...values])]);
  saveFile(new Blob([csv], { type: 'text/csv' }), `${id}.csv`);
}

/** The figures of the row that is pointed at. Its swatches also give the plot its colours. */
function renderReadout({ series }: ChartModel, row: ChartRow | undefined, cell: Cell): TemplateResult {
  const line = (name: string, index: number): TemplateResult =>
    html`<span><i class="swatch series-${index}"></i><bdi>${name}</bdi>${row && cell(row.values[index])}</span>`;
  return html`<div class="readout" aria-hidden="true" ?hidden=${!row}><b>${row?.label}</b>${series.map(line)}</div>`;
}

/** The chart for those who cannot see it. */
function renderTable({ title, axis, series, rows }: ChartModel, cell: Cell): TemplateResult {
  const line = ({ label, values }: ChartRow): TemplateResult =>
    html`<tr>
      <th scope="row">${label}</th>
      ${values.map((value) => html`<td>${cell(value)}</td>`)}
    </tr>`;
  return html`<table ?hidden=${rows.length === 0}>
    <caption>
      ${title}
    </caption>
    <thead>
      <tr>
        ${[axis, ...series].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(line)}
    </tbody>
  </table>`;
}

/** An element's charts. Each is a figure with a table and an export, and a picture once the library has loaded. */
export class Charts implements ReactiveController {
  readonly #size: BoxSize;
  readonly #models = new Map<string, ChartModel>();
  readonly #drawn = new Map<string, { key: string; chart: uPlot }>();
  readonly #redraw = (): void => this.host.requestUpdate();
  #scheme?: MediaQueryList;
  /** The row that is pointed at, by its chart's ID. */
  readonly #pointed = new Map<string, number | undefined>();

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    this.#size = new BoxSize(host);
  }

  render(model: ChartModel, t: Translate<typeof reportStrings>): TemplateResult {
    const { id, title, rows, format } = model;
    this.#models.set(id, model);
    const cell: Cell = (value) => (value == null ? t('reportMissing') : format(value));
    const isUndrawable = plotCode.hasFailed && rows.length > 0;
    return html`<figure part="chart" id=${id}>
      <figcaption>
        <span>${title}</span>
        <button
          part="export"
          class="icon-button"
          title=${t('reportExport', { title })}
          aria-label=${t('reportExport', { title })}
          ?disabled=${rows.length === 0}
          @click=${() => exportCsv(model)}
        >
          ${icon(download)}
        </button>
      </figcaption>
      <div class="stage">
        <div class="plot" dir="ltr" aria-hidden="true"></div>
        ${isUndrawable ? html`<p class="muted">${t('reportNoChart')}</p>` : nothing}
        ${renderReadout(model, rows[this.#pointed.get(id) ?? -1], cell)}
      </div>
      <div class="unseen">${renderTable(model, cell)}</div>
    </figure>`;
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    for (const [id, model] of this.#models) {
      const box = this.host.renderRoot.querySelector<HTMLElement>(`#${id} .plot`);
      if (box && model.rows.length > 0) this.#draw(box, model);
      else this.#erase(id);
    }
  }

  hostDisconnected(): void {
    for (const id of this.#drawn.keys()) this.#erase(id);
    this.#scheme?.removeEventListener('change', this.#redraw);
    this.#scheme = undefined;
  }

  #draw(box: HTMLElement, model: ChartModel): void {
    const library = plotCode.get(this.host);
    if (!library || !this.#size.measure()?.width) return;
    this.#scheme ??= matchMedia('(prefers-color-scheme: dark)');
    this.#scheme.addEventListener('change', this.#redraw);
    const { color, accentColor } = getComputedStyle(box);
    const key = JSON.stringify([model, box.clientWidth, color, accentColor]);
    if (key === this.#drawn.get(model.id)?.key) return;
    this.#erase(model.id);
    const chart = library.plot(box, model, (row) => this.#point(box, model, row));
    this.#drawn.set(model.id, { key, chart });
  }

  #point(box: HTMLElement, { id, rows, limit = Infinity }: ChartModel, row: number | undefined): void {
    if (row === this.#pointed.get(id)) return;
    this.#pointed.set(id, row);
    // The readout stands on the side that the pointer is not.
    box.classList.toggle('far', row !== undefined && row >= Math.min(rows.length, limit) / 2);
    this.#redraw();
  }

  #erase(id: string): void {
    this.#drawn.get(id)?.chart.destroy();
    this.#drawn.delete(id);
    this.#pointed.delete(id);
  }
}

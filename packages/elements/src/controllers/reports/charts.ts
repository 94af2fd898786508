import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { html, nothing, type TemplateResult } from 'lit/html.js';
import type uPlot from 'uplot';
import { toCsv } from '@cld-elements/core';
import { download, icon } from '../../base/icon.js';
import { saveFile } from '../../base/save-file.js';
import { BoxSize } from '../box-size.js';
import type { Translate } from '../localizer.js';
import type { ChartModel } from './chart-model.js';
import type { reportStrings } from './strings.js';

function exportCsv({ id, axis, series, rows }: ChartModel): void {
  const csv = toCsv([[axis, ...series], ...rows.map(({ key, values }) => [key, ...values])]);
  saveFile(new Blob([csv], { type: 'text/csv' }), `${id}.csv`);
}

/** An element's charts. Each is a figure with a table and an export, and a picture once the library has loaded. */
export class Charts implements ReactiveController {
  readonly #size: BoxSize;
  readonly #models = new Map<string, ChartModel>();
  readonly #drawn = new Map<string, { key: string; chart: uPlot }>();
  #library?: typeof import('./plot.js') | 'loading' | 'failed';
  #scheme?: MediaQueryList;
  #pointed?: [id: string, row: number];

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    this.#size = new BoxSize(host);
  }

  figure(model: ChartModel, t: Translate<typeof reportStrings>): TemplateResult {
    const { id, title, axis, series, rows, format } = model;
    this.#models.set(id, model);
    const cell = (value: number | null | undefined): string => (value == null ? t('reportMissing') : format(value));
    const pointed = this.#pointed?.[0] === id ? rows[this.#pointed[1]] : undefined;
    return html`<figure part="chart" id=${id}>
      <figcaption>
        <span>${title}</span>
        <button
          part="export"
          class="icon-button"
          title=${t('reportExport', { title })}
          aria-label=${t('reportExport', { title })}
          ?disabled=${!rows.length}
          @click=${() => exportCsv(model)}
        >
          ${icon(download)}
        </button>
      </figcaption>
      <div class="stage">
        <div class="plot" dir="ltr" aria-hidden="true"></div>
        ${this.#library === 'failed' ? html`<p class="muted">${t('reportNoChart')}</p>` : nothing}
        <div class="readout" aria-hidden="true" ?hidden=${!pointed}>
          <b>${pointed?.label}</b>
          ${series.map(
            (name, index) =>
              html`<span
                ><i class="swatch series-${index}"></i><bdi>${name}</bdi>${pointed && cell(pointed.values[index])}</span
              >`,
          )}
        </div>
      </div>
      <div class="unseen">
        <table ?hidden=${!rows.length}>
          <caption>
            ${title}
          </caption>
          <thead>
            <tr>
              ${[axis, ...series].map((name) => html`<th scope="col">${name}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              ({ label, values }) =>
                html`<tr>
                  <th scope="row">${label}</th>
                  ${values.map((value) => html`<td>${cell(value)}</td>`)}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
    </figure>`;
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    for (const [id, model] of this.#models) {
      const box = this.host.renderRoot.querySelector<HTMLElement>(`#${id} .plot`);
      if (box && model.rows.length) this.#draw(box, model);
      else this.#erase(id);
    }
  }

  hostDisconnected(): void {
    for (const id of this.#drawn.keys()) this.#erase(id);
    this.#scheme?.removeEventListener('change', this.#redraw);
    this.#scheme = undefined;
    if (this.#library === 'failed') this.#library = undefined;
  }

  readonly #redraw = (): void => this.host.requestUpdate();

  #draw(box: HTMLElement, model: ChartModel): void {
    if (!this.#library) {
      this.#library = 'loading';
      import('./plot.js')
        .then(
          (module) => (this.#library = module),
          () => (this.#library = 'failed'),
        )
        .then(this.#redraw, Boolean);
    }
    if (typeof this.#library === 'string' || !this.#size.measure()?.width) return;
    (this.#scheme ??= matchMedia('(prefers-color-scheme: dark)')).addEventListener('change', this.#redraw);
    const { id } = model;
    const { color, accentColor } = getComputedStyle(box);
    const key = JSON.stringify([model, box.clientWidth, color, accentColor]);
    if (key === this.#drawn.get(id)?.key) return;
    this.#erase(id);
    const chart = this.#library.plot(box, model, (row) => {
      if (row === (this.#pointed?.[0] === id ? this.#pointed[1] : undefined)) return;
      this.#pointed = row === undefined ? undefined : [id, row];
      // The readout stands on the side that the pointer is not.
      box.classList.toggle('far', Number(row) * 2 >= Math.min(model.rows.length, model.limit ?? Infinity));
      this.#redraw();
    });
    this.#drawn.set(id, { key, chart });
  }

  #erase(id: string): void {
    this.#drawn.get(id)?.chart.destroy();
    this.#drawn.delete(id);
  }
}

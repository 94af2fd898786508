import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { viewFacets, type ViewFilter, type ViewRow } from '@cld-elements/core';
import { countryNames } from './insight-charts.js';
import type { InsightsTranslate } from './strings.js';

const labels = { country: 'insightsCountry', os: 'insightsOs', browser: 'insightsBrowser' } as const;

/** The filters' fields. Each menu offers what the views hold. */
export function renderFilters(
  views: ViewRow[],
  filter: ViewFilter,
  t: InsightsTranslate,
  onChange: (change: ViewFilter) => void,
): TemplateResult {
  const { language } = t;
  const changed = ({ target }: Event): void => {
    const { name, value, checked, type } = target as HTMLInputElement;
    onChange({ [name]: type === 'checkbox' ? checked : value || null });
  };
  const menu = (name: keyof typeof viewFacets): TemplateResult => {
    const nameOf = name === 'country' ? countryNames(language) : String;
    const values = new Set([filter[name], ...views.map((view) => view[viewFacets[name]])]);
    const options = [...values].flatMap((value) => (value ? { value, text: nameOf(value) } : []));
    options.sort((a, b) => a.text.localeCompare(b.text, language));
    return html`<label>
      <span class="muted one-line">${t(labels[name])}</span>
      <select class="field" name=${name}>
        ${[{ value: '', text: t('insightsAll') }, ...options].map(
          ({ value, text }) =>
            html`<option value=${value} .selected=${live(value === (filter[name] ?? ''))}>${text}</option>`,
        )}
      </select>
    </label>`;
  };
  const day = (name: 'from' | 'to'): TemplateResult =>
    html`<label class="day">
      <span class="muted one-line">${t(name === 'to' ? 'insightsTo' : 'insightsFrom')}</span>
      <input class="field" type="date" name=${name} max="9999-12-31" .value=${filter[name] ?? ''} />
    </label>`;

  return html`<div part="filters" @change=${changed}>
    ${menu('country')}${menu('os')}${menu('browser')}${day('from')}${day('to')}
    <label class="check">
      <input type="checkbox" name="skipEmpty" .checked=${live(Boolean(filter.skipEmpty))} />
      <span class="muted">${t('insightsSkipEmpty')}</span>
    </label>
  </div>`;
}

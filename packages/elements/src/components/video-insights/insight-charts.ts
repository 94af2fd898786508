import { addDays, daysOf, retentionSteps, type Insights } from '@cld-elements/core';
import type { ChartModel, ChartRow } from '../../controllers/reports/chart-model.js';
import { dayFormat, numberFormat, type Format } from '../../controllers/reports/formats.js';
import type { InsightsTranslate } from './strings.js';

/** Two years of bars are more than fit, and a row with a wild date must not make thousands. */
const longestTimeline = 730;

/** Gives a country's name for its code, and the code itself where that is none. */
export function countryNames(language: string): (code: string) => string {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  return (code) => (/^[a-z]{2}$/i.test(code) && names.of(code.toUpperCase())) || code;
}

/** Where each band of watch time starts, in seconds. */
const dropOffBands = [0, 3, 10, 30];
const countriesDrawn = 7;

/** Gives each video's count for a key, from each video's list of counts. */
function countsBy(lists: (readonly [string, number])[][]): (key: string) => number[] {
  const tables = lists.map((list) => new Map(list));
  return (key) => tables.map((table) => table.get(key) ?? 0);
}

function timelineRows(all: Insights[], t: InsightsTranslate): ChartRow[] {
  const days = all.flatMap(({ timeline }) => timeline.map(([day]) => day)).sort();
  const first = days[0];
  const to = days.at(-1);
  if (!first || !to) return [];
  const earliest = addDays(to, 1 - longestTimeline);
  const format = dayFormat(t.language);
  const onDay = countsBy(all.map(({ timeline }) => timeline));
  return daysOf({ from: first > earliest ? first : earliest, to }).map((day) => ({
    key: day,
    label: format.format(new Date(day)),
    values: onDay(day),
  }));
}

function retentionRows(all: Insights[], percent: Format): ChartRow[] {
  const steps = all.find(({ retention }) => retention.length > 0)?.retention ?? [];
  return steps.map((_, step) => ({
    key: step / retentionSteps,
    label: percent(step / retentionSteps),
    values: all.map(({ retention }) => retention[step] ?? null),
  }));
}

function dropOffRows(all: Insights[], t: InsightsTranslate): ChartRow[] {
  if (all.every(({ averageWatchTime }) => averageWatchTime === null)) return [];
  const number = numberFormat(t.language);
  const seconds = numberFormat(t.language, { style: 'unit', unit: 'second', unitDisplay: 'narrow' });
  return dropOffBands.map((from, index) => {
    const to = dropOffBands[index + 1];
    const label = to ? t('insightsSeconds', { from, to }) : t('insightsOverSeconds', { from });
    const tick = to ? `${number(from)}–${seconds(to)}` : `${seconds(from)}+`;
    return { key: label, label, tick, values: all.map(({ dropOff }) => dropOff[index] ?? 0) };
  });
}

/** The country with the most views comes first. */
function countryRows(all: Insights[], t: InsightsTranslate): ChartRow[] {
  const nameOf = countryNames(t.language);
  const inCountry = countsBy(all.map(({ countries }) => countries));
  const total = (code: string): number => inCountry(code).reduce((sum, count) => sum + count);
  const codes = [...new Set(all.flatMap(({ countries }) => countries.map(([code]) => code)))];
  return codes
    .sort((a, b) => total(b) - total(a))
    .map((code) => ({
      key: code,
      label: nameOf(code) || t('insightsUnknown'),
      tick: code.slice(0, 2) || '?',
      values: inCountry(code),
    }));
}

/** The four charts, with a series for each video. They have no rows while there is nothing to draw. */
export function insightCharts(videos: { publicId: string; insights: Insights }[], t: InsightsTranslate): ChartModel[] {
  const all = videos.map(({ insights }) => insights);
  const series = videos.map(({ publicId }) => publicId);
  const counts = { kind: 'bars', series, whole: true, format: numberFormat(t.language) } as const;
  const percent = numberFormat(t.language, { style: 'percent' });
  return [
    { ...counts, id: 'views', title: t('insightsTimeline'), axis: t('reportDay'), rows: timelineRows(all, t) },
    {
      kind: 'line',
      series,
      format: percent,
      id: 'retention',
      title: t('insightsRetention'),
      axis: t('insightsShare'),
      rows: retentionRows(all, percent),
    },
    { ...counts, id: 'drop-off', title: t('insightsDropOff'), axis: t('insightsWatchTime'), rows: dropOffRows(all, t) },
    {
      ...counts,
      id: 'countries',
      title: t('insightsCountries'),
      axis: t('insightsCountry'),
      rows: countryRows(all, t),
      limit: countriesDrawn,
    },
  ];
}

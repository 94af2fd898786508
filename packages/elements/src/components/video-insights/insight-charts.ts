import { addDays, daysOf, retentionSteps, type Insights } from '@cld-elements/core';
import type { ChartModel } from '../../controllers/reports/chart-model.js';
import { dayFormat, numberFormat } from '../../controllers/reports/formats.js';
import type { Translate } from '../../controllers/localizer.js';
import type { insightsStrings } from './strings.js';

/** Two years of bars are more than fit, and a row with a wild date must not make thousands. */
const longestTimeline = 730;

/** Gives a country's name for its code, and the code itself where that is none. */
export function countryNames(language: string): (code: string) => string {
  const names = new Intl.DisplayNames(language, { type: 'region' });
  return (code) => (/^[a-z]{2}$/i.test(code) && names.of(code.toUpperCase())) || code;
}

/** The four charts, with a series for each video. They have no rows while there is nothing to draw. */
export function insightCharts(
  videos: { publicId: string; insights: Insights }[],
  language: string,
  t: Translate<typeof insightsStrings>,
): ChartModel[] {
  const all = videos.map(({ insights }) => insights);
  const series = videos.map(({ publicId }) => publicId);
  const counts = { kind: 'bars', series, whole: true, format: numberFormat(language) } as const;
  const percent = numberFormat(language, { style: 'percent' });
  const seconds = numberFormat(language, { style: 'unit', unit: 'second', unitDisplay: 'narrow' });
  const [dayName, countryName] = [dayFormat(language), countryNames(language)];
  const lookUp = (field: 'timeline' | 'countries'): ((key: string) => number[]) => {
    const tables = all.map((insights) => new Map(insights[field]));
    return (key) => tables.map((table) => table.get(key) ?? 0);
  };
  const [onDay, inCountry] = [lookUp('timeline'), lookUp('countries')];

  const active = all.flatMap(({ timeline }) => timeline.map(([day]) => day)).sort();
  const [first = '', to] = [active[0], active.at(-1)];
  const from = to && [first, addDays(to, 1 - longestTimeline)].sort()[1];
  const total = (code: string): number => inCountry(code).reduce((sum, count) => sum + count);
  const codes = [...new Set(all.flatMap(({ countries }) => countries.map(([code]) => code)))];
  const bounds = [0, 3, 10, 30];

  return [
    {
      ...{ ...counts, id: 'views', title: t('insightsTimeline'), axis: t('reportDay') },
      rows: (from && to ? daysOf({ from, to }) : []).map((day) => ({
        key: day,
        label: dayName.format(new Date(day)),
        values: onDay(day),
      })),
    },
    {
      ...{
        id: 'retention',
        title: t('insightsRetention'),
        axis: t('insightsShare'),
        kind: 'line',
        series,
        format: percent,
      },
      rows: (all.find(({ retention }) => retention.length)?.retention ?? []).map((_, step) => ({
        key: step / retentionSteps,
        label: percent(step / retentionSteps),
        values: all.map(({ retention }) => retention[step] ?? null),
      })),
    },
    {
      ...{ ...counts, id: 'drop-off', title: t('insightsDropOff'), axis: t('insightsWatchTime') },
      rows: (all.some(({ averageWatchTime }) => averageWatchTime !== null) ? bounds : []).map((start, index) => {
        const end = bounds[index + 1];
        const label = end ? t('insightsSeconds', { from: start, to: end }) : t('insightsOverSeconds', { from: start });
        return {
          key: label,
          label,
          tick: end ? `${counts.format(start)}–${seconds(end)}` : `${seconds(start)}+`,
          values: all.map(({ dropOff }) => dropOff[index] ?? 0),
        };
      }),
    },
    {
      ...{ ...counts, id: 'countries', title: t('insightsCountries'), axis: t('insightsCountry'), limit: 7 },
      rows: codes
        .sort((a, b) => total(b) - total(a))
        .map((code) => ({
          key: code,
          label: countryName(code) || t('insightsUnknown'),
          tick: code.slice(0, 2) || '?',
          values: inCountry(code),
        })),
    },
  ];
}

import uPlot from 'uplot';
import type { ChartModel } from './chart-model.js';

/** The plot runs left to right in every language, but each label reads in its own direction. */
const isolated = (label = ''): string => `\u2068${label}\u2069`;

/** Draws a model in a box, in the colours that the box's styles give. `onPoint` hears which row is pointed at. */
export function plot(box: HTMLElement, model: ChartModel, onPoint: (row?: number) => void): uPlot {
  const { kind, series, format, whole } = model;
  const rows = model.rows.slice(0, model.limit);
  const style = getComputedStyle(box);
  // A canvas cannot read a custom property or currentColor, so the legend's swatches resolve them.
  const swatches = box.closest('figure')?.querySelectorAll('.swatch') ?? [];
  const colors = [...swatches].map((swatch) => getComputedStyle(swatch).backgroundColor);
  const [ink, line] = [style.color, style.outlineColor];
  const font = `${Math.round(parseFloat(style.fontSize))}px ${style.fontFamily}`;
  const step = (): number => box.clientWidth / rows.length;

  // Stacked bars are running totals, drawn with the tallest first.
  const order = series.map((_, index) => (kind === 'stacked' ? series.length - 1 - index : index));
  const column = (index: number): (number | null)[] =>
    rows.map(({ values }) =>
      kind === 'stacked' && values[index] !== null
        ? values.slice(0, index + 1).reduce<number>((total, value) => total + (value ?? 0), 0)
        : (values[index] ?? null),
    );
  const paired = kind === 'bars' && series.length > 1;
  const bars = (index: number): uPlot.Series.PathBuilder | undefined =>
    uPlot.paths.bars?.({
      size: paired ? [0.38, 28] : [0.72, 48],
      align: paired ? (index ? 1 : -1) : 0,
      radius: kind === 'bars' ? 0.12 : 0,
    });

  const shadeMissing = (chart: uPlot): void => {
    chart.ctx.fillStyle = line;
    for (const [index, { values }] of rows.entries()) {
      const [left, right] = [index - 0.36, index + 0.36].map((x) => chart.valToPos(x, 'x', true)) as [number, number];
      if (values.every((value) => value === null))
        chart.ctx.fillRect(left, chart.bbox.top, right - left, chart.bbox.height);
    }
  };
  const axis: uPlot.Axis = { stroke: ink, font, ticks: { show: false }, gap: 6 };
  const margin = kind === 'line' ? 0 : 0.5;

  return new uPlot(
    {
      width: box.clientWidth,
      height: box.clientHeight,
      padding: [10, 20, 0, 0],
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: [-margin, rows.length - 1 + margin] },
        y: { range: (_, __, top) => [0, kind === 'line' ? top || 1 : (top || 1) * 1.08] },
      },
      axes: [
        {
          ...axis,
          size: 28,
          grid: { show: false },
          splits: () => {
            const longest = Math.max(...rows.map(({ tick, label }) => (tick ?? label).length));
            const least = Math.ceil((longest * 8 + 16) / step());
            const every = kind === 'line' ? Math.ceil(least / 5) * 5 : least;
            return rows.map((_, index) => index).filter((index) => index % every === 0);
          },
          values: (_, splits) => splits.map((index) => isolated(rows[index]?.tick ?? rows[index]?.label)),
        },
        {
          ...axis,
          // Two characters of each label take no room.
          size: (_, labels) => 12 + 7.5 * Math.max(1, ...(labels ?? []).map(({ length }) => length - 2)),
          space: 32,
          grid: { stroke: line, width: 1 },
          ...(whole && { incrs: [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) => [power, power * 2, power * 5]) }),
          values: (_, splits) => splits.map((value) => isolated(format(value))),
        },
      ],
      series: [
        {},
        ...order.map((index): uPlot.Series => ({
          points: { show: false },
          ...(kind === 'line'
            ? { stroke: colors[index], width: 2.5, dash: index ? [7, 5] : [] }
            : { fill: colors[index], width: 0, paths: bars(index) }),
        })),
      ],
      hooks: { draw: [shadeMissing], setCursor: [({ cursor }) => onPoint(cursor.idx ?? undefined)] },
    },
    [rows.map((_, index) => index), ...order.map(column)],
    box,
  );
}

import uPlot from 'uplot';
import type { ChartModel, ChartRow } from './chart-model.js';

interface Palette {
  /** One for each series. */
  colors: string[];
  ink: string;
  line: string;
  font: string;
}

/** The plot runs left to right in every language, but each label reads in its own direction. */
const isolated = (label = ''): string => `\u2068${label}\u2069`;

/** The steps of a scale that counts. */
const wholeSteps = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) => [power, power * 2, power * 5]);

/** A canvas cannot read a custom property or currentColor, so the box and the legend's swatches resolve them. */
function paletteOf(box: HTMLElement): Palette {
  const style = getComputedStyle(box);
  const swatches = box.closest('figure')?.querySelectorAll('.swatch') ?? [];
  return {
    colors: [...swatches].map((swatch) => getComputedStyle(swatch).backgroundColor),
    ink: style.color,
    line: style.outlineColor,
    font: `${Math.round(parseFloat(style.fontSize))}px ${style.fontFamily}`,
  };
}

/** What is drawn for one series. Stacked bars are running totals. */
function heightOf({ values }: ChartRow, index: number, kind: ChartModel['kind']): number | null {
  if (kind !== 'stacked' || values[index] === null) return values[index] ?? null;
  return values.slice(0, index + 1).reduce<number>((total, value) => total + (value ?? 0), 0);
}

function seriesOf({ kind, series }: ChartModel, index: number, { colors }: Palette): uPlot.Series {
  const points = { show: false };
  // The second line is dashed, so that the two differ in more than colour.
  if (kind === 'line') return { points, stroke: colors[index], width: 2.5, dash: index > 0 ? [7, 5] : [] };
  const isPaired = kind === 'bars' && series.length > 1;
  const side = index > 0 ? 1 : -1;
  const paths = uPlot.paths.bars?.({
    size: isPaired ? [0.38, 28] : [0.72, 48],
    align: isPaired ? side : 0,
    radius: kind === 'bars' ? 0.12 : 0,
  });
  return { points, fill: colors[index], width: 0, paths };
}

/** The rows that get a label: as many as fit side by side. */
function labelledRows({ kind, rows }: ChartModel, width: number): number[] {
  const longest = Math.max(...rows.map(({ tick, label }) => (tick ?? label).length));
  const least = Math.ceil((longest * 8 + 16) / (width / rows.length));
  const every = kind === 'line' ? Math.ceil(least / 5) * 5 : least;
  return rows.map((_, index) => index).filter((index) => index % every === 0);
}

function axesOf(model: ChartModel, box: HTMLElement, { ink, line, font }: Palette): uPlot.Axis[] {
  const { rows, format, whole } = model;
  const shared: uPlot.Axis = { stroke: ink, font, ticks: { show: false }, gap: 6 };
  const across: uPlot.Axis = {
    ...shared,
    size: 28,
    grid: { show: false },
    splits: () => labelledRows(model, box.clientWidth),
    values: (_, splits) => splits.map((index) => isolated(rows[index]?.tick ?? rows[index]?.label)),
  };
  const up: uPlot.Axis = {
    ...shared,
    // Two characters of each label take no room.
    size: (_, labels) => 12 + 7.5 * Math.max(1, ...(labels ?? []).map(({ length }) => length - 2)),
    space: 32,
    grid: { stroke: line, width: 1 },
    values: (_, splits) => splits.map((value) => isolated(format(value))),
  };
  if (whole) up.incrs = wholeSteps;
  return [across, up];
}

function shadeMissingRows(chart: uPlot, rows: ChartRow[], color: string): void {
  const canvasX = (x: number): number => chart.valToPos(x, 'x', true);
  chart.ctx.fillStyle = color;
  for (const [index, { values }] of rows.entries()) {
    if (values.some((value) => value !== null)) continue;
    const left = canvasX(index - 0.36);
    chart.ctx.fillRect(left, chart.bbox.top, canvasX(index + 0.36) - left, chart.bbox.height);
  }
}

/** Draws a model in a box, in the colours that the box's styles give. `onPoint` hears which row is pointed at. */
export function plot(box: HTMLElement, given: ChartModel, onPoint: (row?: number) => void): uPlot {
  const model = { ...given, rows: given.rows.slice(0, given.limit) };
  const { kind, series, rows } = model;
  const palette = paletteOf(box);
  const order = series.map((_, index) => index);
  // The tallest of the running totals is drawn first.
  if (kind === 'stacked') order.reverse();
  const margin = kind === 'line' ? 0 : 0.5;
  const headroom = kind === 'line' ? 1 : 1.08;

  const options: uPlot.Options = {
    width: box.clientWidth,
    height: box.clientHeight,
    padding: [10, 20, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: [-margin, rows.length - 1 + margin] },
      y: { range: (_, __, top) => [0, (top || 1) * headroom] },
    },
    axes: axesOf(model, box, palette),
    series: [{}, ...order.map((index) => seriesOf(model, index, palette))],
    hooks: {
      draw: [(chart) => shadeMissingRows(chart, rows, palette.line)],
      setCursor: [({ cursor }) => onPoint(cursor.idx ?? undefined)],
    },
  };
  const columns = order.map((index) => rows.map((row) => heightOf(row, index, kind)));
  return new uPlot(options, [rows.map((_, index) => index), ...columns], box);
}

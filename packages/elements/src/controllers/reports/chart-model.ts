import type { Format } from './formats.js';

export interface ChartRow {
  /** For the CSV file. */
  key: string | number;
  /** For the table and the readout. */
  label: string;
  /** For the axis, when `label` is too long. */
  tick?: string;
  /** One for each series. A row of nulls is drawn as missing. */
  values: (number | null)[];
}

export interface ChartModel {
  /** Names the chart among its element's, and its CSV file. */
  id: string;
  title: string;
  kind: 'bars' | 'stacked' | 'line';
  /** The heading of the labels' column. */
  axis: string;
  series: string[];
  rows: ChartRow[];
  /** How many rows are drawn. The table and the file have all. */
  limit?: number;
  /** The values are counts, so the scale has no fractions. */
  whole?: boolean;
  format: Format;
}

import { badRequest, notImplemented } from '../refusal.js';
import { isOneOf } from '../store/asset.js';
import type { ViewRow } from './view-row.js';

export const MEASURES = ['view_ended_at', 'video_duration', 'view_watch_time'] as const;
const LABELS = [
  'video_public_id',
  'video_transformation',
  'video_extension',
  'viewer_application_name',
  'viewer_location_country_code',
  'viewer_os_identifier',
] as const;

type Test = (row: ViewRow) => boolean;

/** A row's number under a name. Times are Unix seconds. */
export const measureOf = (row: ViewRow, name: (typeof MEASURES)[number]): number | null =>
  name === 'view_ended_at' ? Date.parse(row[name]) / 1000 : row[name];

function compare(measure: number, operator: string, bound: number): boolean {
  switch (operator) {
    case '<':
      return measure < bound;
    case '<=':
      return measure <= bound;
    case '>':
      return measure > bound;
    case '>=':
      return measure >= bound;
    case '!=':
      return measure !== bound;
    default:
      return measure === bound;
  }
}

function parseCondition(condition: string): Test {
  const [, field, operator = '', written = ''] = /^(\w+)\s*(<=|>=|!=|=|<|>)\s*(.+)$/s.exec(condition.trim()) ?? [];
  if (!field) throw badRequest(`Invalid expression ${condition}: write a field, a comparison and a value`);
  const value = written.replace(/^(["'])(.*)\1$/s, '$2');
  if (isOneOf(LABELS, field)) {
    if (/[<>]/.test(operator)) throw badRequest(`Invalid expression ${condition}: ${field} takes = or !=`);
    return operator === '=' ? (row) => row[field] === value : (row) => row[field] !== value;
  }
  if (!isOneOf(MEASURES, field)) throw badRequest(`Invalid expression ${condition}: unknown field ${field}`);
  const bound = field === 'view_ended_at' && !/^[\d.]+$/.test(value) ? Date.parse(value) / 1000 : Number(value);
  if (Number.isNaN(bound)) throw badRequest(`Invalid expression ${condition}: ${value} is not a number or a date`);
  return (row) => {
    const measure = measureOf(row, field);
    return measure !== null && compare(measure, operator, bound);
  };
}

/** Reads comparisons joined by `AND`, which is all of the syntax that is known. */
export function parseViewFilter(expression: string | undefined): Test {
  if (expression === undefined) return () => true;
  // Quoted values are blanked, so that the words in them are not taken for operators.
  const bare = expression.replace(/"[^"]*"|(?<==\s*)'[^']*'/g, (quoted) => '_'.repeat(quoted.length));
  if (/\s(OR|NOT)\s|^\s*(\(|NOT\s)/.test(bare)) throw notImplemented('OR, NOT or a group in an expression');
  let position = 0;
  const tests = bare.split(' AND ').map(({ length }) => {
    const condition = expression.slice(position, position + length);
    position += length + ' AND '.length;
    return parseCondition(condition);
  });
  return (row) => tests.every((test) => test(row));
}

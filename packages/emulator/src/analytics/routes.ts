import { cursorAfter, readCursor, readMaxResults } from '../admin/listing.js';
import type { AdminCall } from '../admin/resources.js';
import type { Cloud } from '../cloud.js';
import { randomId } from '../digest.js';
import type { Exchange } from '../http/exchange.js';
import { jsonReply, type Reply } from '../http/reply.js';
import { badRequest, Refusal } from '../refusal.js';
import { withForm } from '../upload/form.js';
import { readBeacon } from './beacon.js';
import { measureOf, MEASURES, parseViewFilter } from './view-filter.js';
import { rowOf } from './view-row.js';

export const BEACON_PATH = '/v1/video-analytics';

const SORT_ORDERS = MEASURES.flatMap((name) => [name, `-${name}`]);

/** A view's place in a list: the value sorted by, then the order of arrival. */
type Rank = [value: number, arrival: number];

export function receiveBeacon(cloud: Cloud, exchange: Exchange): Promise<Reply> {
  if (exchange.method !== 'POST') throw new Refusal(405, `${BEACON_PATH} takes POST, not ${exchange.method}`);
  return withForm(cloud, exchange, async ({ fields }) => {
    await cloud.views.add(readBeacon(fields, exchange.headers['user-agent']));
    return jsonReply({ result: 'ok' });
  });
}

function readRank(cursor: string, sortBy: string): Rank {
  const [order, value, arrival] = cursor.split(' ');
  if (order !== sortBy) throw badRequest(`This next_cursor is not from a list of views sorted by ${sortBy}`);
  return [Number(value), Number(arrival)];
}

/** Answers `GET video/analytics/views`. */
export function listViews({ cloud, parameters }: AdminCall): object {
  const matches = parseViewFilter(parameters.text('expression'));
  const sortBy = parameters.oneOf('sort_by', SORT_ORDERS, '-view_ended_at');
  const measure = MEASURES.find((name) => sortBy.endsWith(name)) ?? 'view_ended_at';
  const compare = (a: Rank, b: Rank): number => (a[0] - b[0] || a[1] - b[1]) * (sortBy.startsWith('-') ? -1 : 1);
  const size = readMaxResults(parameters);
  const cursor = readCursor(parameters);
  const after = cursor === undefined ? undefined : readRank(cursor, sortBy);

  const rows = [
    ...cloud.views.given.map((row, index) => [-1 - index, row] as const),
    ...cloud.views.numbered().map(([arrival, beacon]) => [arrival, rowOf(beacon, cloud.settings.cloud)] as const),
  ];
  const rest = rows
    .flatMap(([arrival, row]) =>
      row && matches(row) ? { row, rank: [measureOf(row, measure) ?? -1, arrival] satisfies Rank } : [],
    )
    .filter(({ rank }) => !after || compare(after, rank) < 0)
    .sort((a, b) => compare(a.rank, b.rank));
  const last = rest.length > size ? rest[size - 1] : undefined;
  return {
    request_id: randomId(),
    next_cursor: last && cursorAfter([sortBy, ...last.rank].join(' ')),
    data: rest.slice(0, size).map(({ row }) => row),
  };
}

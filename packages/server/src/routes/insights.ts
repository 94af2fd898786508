import { Readable } from 'node:stream';
import * as v from 'valibot';
import { DistinctViews, type ViewRow } from '@cld-elements/core';
import { AdminFailure, callAdmin } from '../admin-api.js';
import { packRows, unpackRows } from '../packed-rows.js';
import { jsonHeaders, readQuery, storablePath, type Route } from '../route.js';
import type { Settings } from '../settings.js';

interface PackedReport {
  rows: string;
  capped: boolean;
  cap: number;
  stale?: true;
}

const query = v.object({ publicId: storablePath });

const pageSize = 500;

/** The ID comes first, so that a packed row shows whose it is without being parsed. */
const trimmed = (row: ViewRow): ViewRow => ({
  video_public_id: row.video_public_id,
  view_ended_at: row.view_ended_at,
  video_duration: row.video_duration ?? null,
  view_watch_time: row.view_watch_time ?? null,
  viewer_location_country_code: row.viewer_location_country_code ?? null,
  viewer_os_identifier: row.viewer_os_identifier ?? null,
  viewer_application_name: row.viewer_application_name ?? null,
});

async function readViews(settings: Settings, expression?: string): Promise<PackedReport> {
  const { maxViews: cap = 10_000 } = settings;
  const views = new DistinctViews();
  let cursor: string | undefined;
  // Counted by what was asked for, so that short pages cannot go on without end.
  for (let asked = 0; asked < cap && (asked === 0 || cursor); asked += pageSize) {
    const { data, next_cursor } = await callAdmin<{ data?: ViewRow[]; next_cursor?: string }>(
      settings,
      ['video', 'analytics', 'views'],
      { query: { expression, max_results: Math.min(pageSize, cap - asked), next_cursor: cursor } },
    );
    if (!Array.isArray(data)) throw new AdminFailure('its answer holds no list of views.');
    views.add(data.filter(Boolean).map(trimmed));
    cursor = next_cursor || undefined;
  }
  return { rows: await packRows(views.newestFirst()), capped: Boolean(cursor), cap };
}

/** Writes the report of one video as JSON, a batch of rows at a time. */
async function* reportOf(publicId: string, { rows, ...facts }: PackedReport): AsyncGenerator<Buffer> {
  const start = `{"video_public_id":${JSON.stringify(publicId)},`;
  let separator = '';
  yield Buffer.from('{"views":[');
  for await (const batch of unpackRows(rows)) {
    const own = batch.filter((row) => row.startsWith(start));
    if (own.length === 0) continue;
    yield Buffer.from(separator + own.join());
    separator = ',';
  }
  yield Buffer.from(`],${JSON.stringify(facts).slice(1)}`);
}

/** `GET insights`: a video's views, each once and the newest first. */
export const insights: Route = async (request, settings) => {
  const { publicId } = readQuery(request, query);
  await settings.authorize(request, 'insights', { publicId });
  // Cloudinary documents no way to quote a value. An ID that could be read as syntax is picked out of all rows instead.
  const expression = /^\w[\w./-]*$/.test(publicId) ? `video_public_id=${publicId}` : undefined;
  const report = await settings.cache.get({
    key: ['packed views', expression],
    maxAge: (settings.maxAge?.insights ?? 600) * 1000,
    load: () => readViews(settings, expression),
  });
  const body = Readable.toWeb(Readable.from(reportOf(publicId, report), { objectMode: false }));
  return new Response(body as ReadableStream<Uint8Array>, { headers: jsonHeaders });
};

import * as v from 'valibot';
import { distinctViews, viewFacets, type ViewRow, type ViewsReport } from '../../../core/src/reports/views.js';
import { callAdmin } from '../admin-api.js';
import type { Settings } from '../options.js';
import { Refusal } from '../refusal.js';
import { authorized, readQuery, storablePath, type Route } from '../route.js';

const query = v.object({ publicId: storablePath });

const pageSize = 500;
const fields = [
  'video_public_id',
  'view_ended_at',
  'video_duration',
  'view_watch_time',
  ...Object.values(viewFacets),
] as const;

const trimmed = (row: ViewRow): ViewRow =>
  Object.fromEntries(fields.map((name) => [name, row[name] ?? null])) as unknown as ViewRow;

async function readViews(settings: Settings, expression?: string): Promise<ViewsReport> {
  const { maxViews: cap = 10_000 } = settings;
  const rows: ViewRow[] = [];
  let cursor: string | undefined;
  // Counted by what was asked for, so that short pages cannot go on without end.
  for (let asked = 0; asked < cap && (!asked || cursor); asked += pageSize) {
    const { data, next_cursor } = await callAdmin<{ data?: ViewRow[]; next_cursor?: string }>(
      settings,
      ['video', 'analytics', 'views'],
      { query: { expression, max_results: Math.min(pageSize, cap - asked), next_cursor: cursor } },
    );
    if (!Array.isArray(data)) throw new Refusal(502, 'upstream', "Cloudinary's answer holds no list of views.");
    rows.push(...data.filter(Boolean));
    cursor = next_cursor || undefined;
  }
  return { views: distinctViews(rows).map(trimmed), capped: !!cursor, cap };
}

/** `GET insights`: a video's views, each once and the newest first. */
export const insights: Route = async (request, settings) => {
  const { publicId } = readQuery(request, query);
  await authorized(settings, request, 'insights', { publicId });
  // Cloudinary documents no way to quote a value. An ID that could be read as syntax is picked out of all rows instead.
  const expression = /^\w[\w./-]*$/.test(publicId) ? `video_public_id=${publicId}` : undefined;
  const report = await settings.cache.get({
    key: ['views', expression],
    maxAge: (settings.maxAge?.insights ?? 600) * 1000,
    load: () => readViews(settings, expression),
  });
  return { ...report, views: report.views.filter((view) => view.video_public_id === publicId) };
};

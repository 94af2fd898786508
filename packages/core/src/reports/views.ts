import { dayOf } from './period.js';

/** A row of Cloudinary's `video/analytics/views`. */
export interface ViewRow {
  video_public_id: string;
  view_ended_at: string;
  video_duration?: number | null;
  view_watch_time?: number | null;
  viewer_application_name?: string | null;
  viewer_location_country_code?: string | null;
  viewer_os_identifier?: string | null;
}

/** What the `insights` route answers. */
export interface ViewsReport {
  views: ViewRow[];
  /** There were more rows than `cap`, and the older ones are left out. */
  capped?: boolean;
  cap?: number;
  stale?: boolean;
}

export interface ViewFilter {
  country?: string | null;
  os?: string | null;
  browser?: string | null;
  /** The first and the last UTC day, as `YYYY-MM-DD`. */
  from?: string | null;
  to?: string | null;
  /** Leaves out views of zero seconds. */
  skipEmpty?: boolean;
}

/** The row's field behind each filter. */
export const viewFacets = {
  country: 'viewer_location_country_code',
  os: 'viewer_os_identifier',
  browser: 'viewer_application_name',
} as const;

export const endOf = (row: ViewRow): number => Date.parse(row.view_ended_at);

/** Collects rows, a page at a time. Cloudinary can report one view several times, and then the longest watch counts. */
export class DistinctViews {
  readonly #views = new Map<string, { row: ViewRow; end: number }>();

  add(rows: readonly ViewRow[]): this {
    for (const row of rows) {
      const end = endOf(row);
      if (isNaN(end)) continue;
      const key = JSON.stringify([row.video_public_id, end, Object.values(viewFacets).map((name) => row[name])]);
      const other = this.#views.get(key)?.row;
      if (!other || (row.view_watch_time ?? -1) > (other.view_watch_time ?? -1)) this.#views.set(key, { row, end });
    }
    return this;
  }

  newestFirst(): ViewRow[] {
    return [...this.#views.values()].sort((a, b) => b.end - a.end).map(({ row }) => row);
  }
}

/** Newest first, and each view once. */
export const distinctViews = (rows: readonly ViewRow[]): ViewRow[] => new DistinctViews().add(rows).newestFirst();

export function filterViews(views: readonly ViewRow[], filter: ViewFilter): ViewRow[] {
  const { from, to, skipEmpty } = filter;
  const facets = Object.entries(viewFacets) as [keyof typeof viewFacets, keyof ViewRow][];
  return views.filter(
    (view) =>
      facets.every(([name, field]) => !filter[name] || view[field] === filter[name]) &&
      !(skipEmpty && view.view_watch_time === 0) &&
      !(from && dayOf(endOf(view)) < from) &&
      !(to && dayOf(endOf(view)) > to),
  );
}

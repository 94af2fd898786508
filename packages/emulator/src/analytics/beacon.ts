import { badRequest } from '../refusal.js';
import type { Fields } from '../upload/form.js';

export interface ViewEvent {
  eventName: string;
  /** Milliseconds since 1970, by the viewer's clock. */
  eventTime: number;
  eventDetails?: Record<string, unknown>;
}

/** What the `cloudinary-video-analytics` package sends at the end of a view. */
export interface Beacon {
  userId: string;
  viewId: string;
  events: ViewEvent[];
  userAgent?: string;
  /** ISO 8601. */
  receivedAt: string;
}

/** Follows a path of names into JSON that a browser sent, and may have shaped in any way. */
export const dig = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, name) => (typeof inner === 'object' && inner ? Reflect.get(inner, name) : undefined), value);

function isEvent(value: unknown): value is ViewEvent {
  const time = dig(value, 'eventTime');
  return typeof dig(value, 'eventName') === 'string' && typeof time === 'number' && !isNaN(new Date(time).getTime());
}

function parseEvents(json: string): ViewEvent[] {
  try {
    const events: unknown = JSON.parse(json);
    if (Array.isArray(events) && events.every(isEvent)) return events;
  } catch {
    // Reported below, in the same words as JSON of the wrong shape.
  }
  throw badRequest('events must be a JSON array of {eventName, eventTime, eventDetails}');
}

export function readBeacon(fields: Fields, userAgent: string | undefined): Beacon {
  const required = (name: string): string => {
    const value = fields[name];
    if (!value) throw badRequest(`Missing required parameter - ${name}`);
    return value;
  };
  return {
    userId: required('userId'),
    viewId: required('viewId'),
    events: parseEvents(required('events')),
    userAgent,
    receivedAt: new Date().toISOString(),
  };
}

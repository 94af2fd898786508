import { addDays, dayOf, type ViewRow } from '@cld-elements/core';

type Items = Record<string, { usage: number; credits_usage?: number; limit?: number }>;

/** A repeatable series from 0 to 1. */
function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

/** Made-up usage of the 90 days before today, by day, and add-ons under `current`. */
export function sampleUsage(): Record<string, Items> {
  const random = randomFrom(12_345);
  const item = (credits: number, perCredit: number): Items[string] => ({
    usage: Math.round(credits * perCredit),
    credits_usage: Math.round(credits * 100) / 100,
  });
  const days = Array.from({ length: 90 }, (_, index): [string, Items] => {
    const day = addDays(dayOf(Date.now()), -1 - index);
    const isWeekend = [0, 6].includes(new Date(day).getUTCDay());
    const busy = isWeekend ? 0.5 : 1;
    return [
      day,
      {
        transformations: item(busy * (0.2 + random() * 0.25), 1000),
        bandwidth: item(busy * (0.15 + random() * 0.15), 2 ** 30),
        seconds_delivered: item(busy * random() * 0.12, 500),
        storage: item(3.4 - index * 0.01, 2 ** 30),
      },
    ];
  });
  const current = {
    aws_rek_video_moderation: { usage: 212, limit: 300 },
    background_removal: { usage: 19, limit: 15 },
  };
  return { ...Object.fromEntries(days), current };
}

/** Made-up views of the two weeks before today. `grip` is how much of the video they tend to last, from 0 to 1. */
export function sampleViews(publicId: string, duration: number, grip: number): ViewRow[] {
  const random = randomFrom(Math.round(grip * 1e6) + 777);
  const pick = (choices: string): string | undefined => {
    const list = choices.split(',');
    return list[Math.floor(random() ** 1.8 * list.length)];
  };
  return Array.from({ length: Math.round(90 + grip * 120) }, () => ({
    video_public_id: publicId,
    video_duration: duration,
    view_watch_time: Math.round(duration * Math.min(1, random() * grip * 2.1)),
    view_ended_at: new Date(Date.parse(dayOf(Date.now())) - 1 - random() ** 1.25 * 13 * 86_400_000).toISOString(),
    viewer_location_country_code: pick('US,DE,JP,BR,IN,FR,EG,CA'),
    viewer_application_name: pick('Chrome,Safari,Firefox,Edge'),
    viewer_os_identifier: pick('Android,iOS,Windows,Mac OS X'),
  }));
}

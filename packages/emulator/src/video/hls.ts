import { OWN_NAME } from '../delivery/playlists.js';
import type { Rendition } from '../delivery/rendition.js';
import { scaled } from '../image/raster.js';
import { notImplemented } from '../refusal.js';
import { invalidValue } from '../transformation/components.js';
import { resized, type Clip } from './clip.js';
import { encodingOf } from './codecs.js';
import type { Production } from './reel.js';

const SEGMENT_SECONDS = 2;
const MAX_RENDITIONS = 4;
/** Shorter sides, from the largest down. */
const RUNGS = [1440, 1080, 720, 540, 360, 180];
const PROFILES = new Map(Object.entries({ auto: 1080, sd: 480, hd: 720, full_hd: 1080, '4k': 2160 }));

function ceilingOf(profile: string): number {
  const capped = /^auto:maxres_(360|540|720|1080|1440|2160)p$/.exec(profile)?.[1];
  const ceiling = capped ? Number(capped) : PROFILES.get(profile);
  if (ceiling) return ceiling;
  throw /_(lean|wifi|h265|vp9|av1)$|subtitles/.test(profile)
    ? notImplemented(`sp_${profile}`)
    : invalidValue('sp', profile);
}

/** At least two sizes, smallest first, and none larger than the source. */
function ladder(clip: Clip, ceiling: number): Clip[] {
  const side = Math.min(clip.width, clip.height);
  const top = Math.min(side, ceiling);
  const lower = RUNGS.filter((rung) => rung < top * 0.85);
  const sides = [top, ...(lower.length > 0 ? lower : [top / 2])].slice(0, MAX_RENDITIONS);
  return sides.reverse().map((rung) => resized(clip, scaled(clip, rung / side)));
}

/** The profile and level, read from the H.264 parameter set that opens a segment. */
function codecOf(segment: Buffer): string {
  const start = segment.indexOf(Buffer.from([0, 0, 1, 0x67])) + 4;
  return `avc1.${segment.toString('hex', start, start + 3)}`;
}

/** Encodes one rendition into `files`, and returns its entry in the master playlist. */
async function addRendition({ workshop, target }: Production, clip: Clip, files: Map<string, Buffer>): Promise<string> {
  const name = `hls_${Math.min(clip.width, clip.height)}p`;
  const { streams, options } = encodingOf(clip, target);
  const layout = ['-hls_time', `${SEGMENT_SECONDS}`, '-hls_playlist_type', 'vod', '-hls_list_size', '0'];
  const naming = ['-hls_segment_filename', `${name}_%d.ts`];
  const playlist = (await workshop.encode(streams, [...options, ...layout, ...naming], `${name}.m3u8`)).toString();
  files.set(`${name}.m3u8`, Buffer.from(playlist.replace(/^hls_/gm, `${OWN_NAME}.hls_`)));

  let peak = 0;
  let codec: string | undefined;
  for (const [, length, file = ''] of playlist.matchAll(/#EXTINF:([\d.]+),\s+(\S+)/g)) {
    const segment = await workshop.read(file);
    files.set(file, segment);
    codec ??= codecOf(segment);
    // A last segment of a few frames is mostly its keyframe, and would overstate the rate.
    peak = Math.max(peak, Math.ceil((segment.length * 8) / Math.max(1, Number(length))));
  }
  const sound = target.params.ac === 'mp3' ? 'mp4a.40.34' : 'mp4a.40.2';
  const codecs = streams.length > 1 ? `${codec},${sound}` : codec;
  const facts = `BANDWIDTH=${peak},RESOLUTION=${clip.width}x${clip.height},CODECS="${codecs}"`;
  return `#EXT-X-STREAM-INF:${facts}\n${OWN_NAME}.${name}.m3u8\n`;
}

/** Encodes every playlist and segment at once, so that a stream that has started never has to wait. */
export async function encodeStream(production: Production, clip: Clip): Promise<Pick<Rendition, 'body' | 'parts'>> {
  const files = new Map<string, Buffer>();
  let master = '#EXTM3U\n#EXT-X-VERSION:3\n';
  const { sp } = production.target.params;
  // Without a profile, the steps describe the only rendition.
  for (const rung of sp === undefined ? [clip] : ladder(clip, ceilingOf(sp))) {
    master += await addRendition(production, rung, files);
  }
  return { body: Buffer.from(master), parts: files };
}

import { execFile } from 'node:child_process';
import { codeOf } from '../refusal.js';
import { Slots } from '../scheduling.js';
import type { MediaFacts } from './asset.js';

type Measured = Pick<MediaFacts, 'width' | 'height' | 'streams'>;

interface Stream {
  codec_type?: string;
  codec_name?: string;
  width?: number;
  height?: number;
  pix_fmt?: string;
  profile?: string;
  level?: number;
  bit_rate?: string;
  display_aspect_ratio?: string;
  avg_frame_rate?: string;
  nb_frames?: string;
  sample_rate?: string;
  channels?: number;
  channel_layout?: string;
  disposition?: { attached_pic?: number };
  side_data_list?: { rotation?: number }[];
}

interface Report {
  streams?: Stream[];
  format?: { duration?: string; bit_rate?: string };
}

// Playlist formats are left out: they name other files and hosts, which an upload must not make the emulator open.
const CONTAINERS_ONLY = ['-protocol_whitelist', 'file', '-format_whitelist', 'mov,matroska,avi,wav,ogg,flac,mp3'];
const slots = new Slots(4);

/** Resolves to undefined when the program is not installed. Its exit code says nothing that its output does not. */
const run = (program: string, args: string[]): Promise<{ stdout: string; stderr: string } | undefined> =>
  slots.run(
    () =>
      new Promise((resolve) => {
        execFile(program, [...CONTAINERS_ONLY, ...args], { timeout: 30_000 }, (error, stdout, stderr) =>
          resolve(codeOf(error) === 'ENOENT' ? undefined : { stdout, stderr }),
        );
      }),
  );

const positive = (value: unknown): number | undefined =>
  Number(value) > 0 && Number(value) < Infinity ? Number(value) : undefined;

/** Reads the summary that `ffmpeg -i` prints into the shape of an ffprobe report. */
function reportFromSummary(summary: string): Report {
  const [, hours, minutes, seconds] = /Duration: (\d+):(\d+):([\d.]+)/.exec(summary) ?? [];
  const [line = '', codec, width, height] = /Video: (\w+)(?!.*attached pic).*?, (\d+)x(\d+).*/.exec(summary) ?? [];
  const [, audioCodec, sampleRate] = /Audio: (\w+).*?, (\d+) Hz/.exec(summary) ?? [];
  const video: Stream = {
    codec_type: 'video',
    codec_name: codec,
    width: Number(width),
    height: Number(height),
    avg_frame_rate: /([\d.]+) fps/.exec(line)?.[1],
    side_data_list: [{ rotation: Number(/rotation of (-?[\d.]+)/.exec(summary)?.[1] ?? 0) }],
  };
  const audio: Stream = { codec_type: 'audio', codec_name: audioCodec, sample_rate: sampleRate };
  return {
    streams: [video, audio].filter((stream) => stream.codec_name),
    format: {
      duration: String(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)),
      bit_rate: /bitrate: (\d+) kb/.exec(summary)?.[1]?.concat('000'),
    },
  };
}

function measure({ streams = [], format = {} }: Report): Measured | undefined {
  // An album cover is stored as a video stream.
  const video = streams.find((stream) => stream.codec_type === 'video' && !stream.disposition?.attached_pic);
  const audio = streams.find((stream) => stream.codec_type === 'audio');
  if (!video && !audio) return undefined;
  const counterclockwise = video?.side_data_list?.find((data) => data.rotation)?.rotation ?? 0;
  const rotation = (360 - Math.round(counterclockwise)) % 360;
  const [width, height] = rotation % 180 === 90 ? [video?.height, video?.width] : [video?.width, video?.height];
  const [frames, perSeconds = '1'] = video?.avg_frame_rate?.split('/') ?? [];
  return {
    width,
    height,
    streams: {
      duration: positive(format.duration),
      bit_rate: positive(format.bit_rate),
      frame_rate: positive(Number(frames) / Number(perSeconds)),
      nb_frames: positive(video?.nb_frames),
      rotation,
      is_audio: !video,
      video: {
        pix_format: video?.pix_fmt,
        codec: video?.codec_name,
        level: video?.level,
        profile: video?.profile,
        bit_rate: video?.bit_rate,
        dar: video?.display_aspect_ratio,
      },
      audio: {
        codec: audio?.codec_name,
        bit_rate: audio?.bit_rate,
        frequency: positive(audio?.sample_rate),
        channels: audio?.channels,
        channel_layout: audio?.channel_layout,
      },
    },
  };
}

/** Measures a video or audio file. Undefined if it is unreadable; empty if the machine has no FFmpeg to ask. */
export async function probeStreams(path: string): Promise<Measured | undefined> {
  const probed = await run('ffprobe', ['-v', 'error', '-of', 'json', '-show_streams', '-show_format', `file:${path}`]);
  if (probed) return measure(JSON.parse(probed.stdout || '{}') as Report);
  const summary = await run('ffmpeg', ['-hide_banner', '-i', `file:${path}`]);
  return summary ? measure(reportFromSummary(summary.stderr)) : {};
}

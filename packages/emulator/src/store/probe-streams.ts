import { execFile } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { Slots } from '../scheduling.js';
import { ffprobeBeside, findFfmpeg } from '../video/find-ffmpeg.js';
import { CONTAINERS_ONLY } from '../video/graph.js';
import type { MediaFacts } from './asset.js';

type Measured = Pick<MediaFacts, 'width' | 'height' | 'streams'>;
type StreamFacts = NonNullable<MediaFacts['streams']>;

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

const slots = new Slots(4);

/** The exit code says nothing that the output does not. */
const run = (program: string, args: string[]): Promise<{ stdout: string; stderr: string }> =>
  slots.run(
    () =>
      new Promise((resolve) => {
        execFile(program, [...CONTAINERS_ONLY, ...args], { timeout: 30_000 }, (_, stdout, stderr) =>
          resolve({ stdout, stderr }),
        );
      }),
  );

const positive = (value: unknown): number | undefined =>
  Number(value) > 0 && Number(value) < Infinity ? Number(value) : undefined;

const CHANNEL_COUNTS = new Map([
  ['mono', 1],
  ['stereo', 2],
]);

const bitRateIn = (line: string): string | undefined => /(\d+) kb\/s/.exec(line)?.[1]?.concat('000');

function videoInSummary(summary: string): Stream {
  const [line = '', codec, width, height] = /Video: (\w+)(?!.*attached pic).*?, (\d+)x(\d+).*/.exec(summary) ?? [];
  return {
    codec_type: 'video',
    codec_name: codec,
    width: Number(width),
    height: Number(height),
    profile: /^Video: \w+ \(([^/)]+)\)/.exec(line)?.[1],
    pix_fmt: /, ((?:yuv|rgb|gbr|gray)\w*)/.exec(line)?.[1],
    bit_rate: bitRateIn(line),
    display_aspect_ratio: /DAR (\d+:\d+)/.exec(line)?.[1],
    avg_frame_rate: /([\d.]+) fps/.exec(line)?.[1],
    side_data_list: [{ rotation: Number(/rotation of (-?[\d.]+)/.exec(summary)?.[1] ?? 0) }],
  };
}

function audioInSummary(summary: string): Stream {
  const [line = '', codec, sampleRate, layout] = /Audio: (\w+).*?, (\d+) Hz, ([^,\n]+).*/.exec(summary) ?? [];
  return {
    codec_type: 'audio',
    codec_name: codec,
    sample_rate: sampleRate,
    bit_rate: bitRateIn(line),
    channel_layout: layout,
    channels: CHANNEL_COUNTS.get(layout ?? ''),
  };
}

/** Reads the summary that `ffmpeg -i` prints into the shape of an ffprobe report. */
function reportFromSummary(summary: string): Report {
  const [, hours, minutes, seconds] = /Duration: (\d+):(\d+):([\d.]+)/.exec(summary) ?? [];
  return {
    streams: [videoInSummary(summary), audioInSummary(summary)].filter((stream) => stream.codec_name),
    format: {
      duration: String(Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)),
      bit_rate: /bitrate: (\d+) kb/.exec(summary)?.[1]?.concat('000'),
    },
  };
}

/** In degrees clockwise. */
function rotationOf(video: Stream = {}): number {
  const counterclockwise = video.side_data_list?.find((data) => data.rotation)?.rotation ?? 0;
  return (360 - Math.round(counterclockwise)) % 360;
}

function displayedSize(video: Stream = {}): Pick<Measured, 'width' | 'height'> {
  const { width, height } = video;
  const isSideways = rotationOf(video) % 180 === 90;
  return isSideways ? { width: height, height: width } : { width, height };
}

function frameRateOf(video: Stream = {}): number | undefined {
  const [frames, perSeconds = '1'] = video.avg_frame_rate?.split('/') ?? [];
  return positive(Number(frames) / Number(perSeconds));
}

const describeVideo = (video: Stream = {}): StreamFacts['video'] => ({
  pix_format: video.pix_fmt,
  codec: video.codec_name,
  level: video.level,
  profile: video.profile,
  bit_rate: video.bit_rate,
  dar: video.display_aspect_ratio,
});

const describeAudio = (audio: Stream = {}): StreamFacts['audio'] => ({
  codec: audio.codec_name,
  bit_rate: audio.bit_rate,
  frequency: positive(audio.sample_rate),
  channels: audio.channels,
  channel_layout: audio.channel_layout,
});

function measure({ streams = [], format = {} }: Report): Measured | undefined {
  // An album cover is stored as a video stream.
  const video = streams.find((stream) => stream.codec_type === 'video' && !stream.disposition?.attached_pic);
  const audio = streams.find((stream) => stream.codec_type === 'audio');
  if (!video && !audio) return undefined;
  return {
    ...displayedSize(video),
    streams: {
      duration: positive(format.duration),
      bit_rate: positive(format.bit_rate),
      frame_rate: frameRateOf(video),
      nb_frames: positive(video?.nb_frames),
      rotation: rotationOf(video),
      is_audio: !video,
      video: describeVideo(video),
      audio: describeAudio(audio),
    },
  };
}

async function readHeaders(ffmpeg: string, input: string): Promise<Report> {
  const ffprobe = await ffprobeBeside(ffmpeg);
  if (!ffprobe) return reportFromSummary((await run(ffmpeg, ['-hide_banner', '-i', input])).stderr);
  const { stdout } = await run(ffprobe, ['-v', 'error', '-of', 'json', '-show_streams', '-show_format', input]);
  return JSON.parse(stdout || '{}') as Report;
}

/** Goes through the packets without decoding them, for what the headers leave out. */
async function countPackets(ffmpeg: string, input: string): Promise<{ frames?: number; duration?: number }> {
  const { stdout } = await run(ffmpeg, [
    '-v',
    'quiet',
    '-progress',
    'pipe:1',
    '-i',
    input,
    '-c',
    'copy',
    '-f',
    'null',
    '-',
  ]);
  const last = (name: string): number | undefined =>
    positive([...stdout.matchAll(new RegExp(`^${name}=(\\d+)`, 'gm'))].at(-1)?.[1]);
  // In spite of its name, it counts microseconds.
  const time = last('out_time_ms');
  return { frames: last('frame'), duration: time && time / 1e6 };
}

/** A browser's recording is written as it goes, so its header has no duration and no true frame rate. */
async function completed(streams: StreamFacts, ffmpeg: string, path: string): Promise<StreamFacts> {
  const { frames, duration: reached } = await countPackets(ffmpeg, `file:${path}`);
  const duration = streams.duration ?? reached;
  const trusted = streams.duration && (streams.frame_rate ?? 0) < 1000 ? streams.frame_rate : undefined;
  const counted = frames && duration && Number((frames / duration).toFixed(2));
  const bitRate = streams.bit_rate ?? (duration && Math.round(((await stat(path)).size * 8) / duration));
  return {
    ...streams,
    duration,
    nb_frames: frames,
    frame_rate: trusted ?? counted ?? streams.frame_rate,
    bit_rate: bitRate,
  };
}

/** Measures a video or audio file. Undefined if it is unreadable; empty if the machine has no ffmpeg to ask. */
export async function probeStreams(path: string): Promise<Measured | undefined> {
  const ffmpeg = await findFfmpeg().catch(() => undefined);
  if (!ffmpeg) return {};
  const measured = measure(await readHeaders(ffmpeg, `file:${path}`));
  const streams = measured?.streams;
  if (!streams || (streams.duration && (streams.is_audio || streams.nb_frames))) return measured;
  return { ...measured, streams: await completed(streams, ffmpeg, path) };
}

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { posterUrl, videoUrl } from '../public.js';
import { formatTime } from './format-time.js';
import { parseThumbnails } from './recipes.js';

const base = 'https://res.cloudinary.com/acme/video/';
const clip = { cloudName: 'acme', publicId: 'clip' };

describe('video URLs', () => {
  for (const [build, options, expected] of [
    [videoUrl, { publicId: 'clip.mp4' }, 'upload/f_auto:video/q_auto/clip.mp4.mp4'],
    [videoUrl, { streaming: true, transformation: 'so_2,q_auto/f_auto' }, 'upload/so_2/sp_auto/clip.m3u8'],
    [videoUrl, { streaming: 'auto:maxres_720p' }, 'upload/sp_auto:maxres_720p/clip.m3u8'],
    [
      videoUrl,
      { src: 'https://example.com/a.mp4', streaming: true },
      'fetch/f_auto:video/q_auto/https://example.com/a.mp4',
    ],
    [posterUrl, { width: 640 }, 'upload/so_50p/c_limit,w_640/f_auto/q_auto/clip.jpg'],
    [
      posterUrl,
      { src: `${base}upload/e_reverse/sp_hd/v3/clip.m3u8`, time: 0 },
      'upload/e_reverse/so_0/f_auto/q_auto/v3/clip.jpg',
    ],
    [posterUrl, { src: 'https://example.com/a.mp4', time: '5%' }, 'fetch/so_5p/f_jpg/q_auto/https://example.com/a.mp4'],
  ]) {
    it(expected, () => assert.equal(build({ ...clip, ...options }), base + expected));
  }

  it('has no poster for a URL that is signed', () => {
    assert.throws(() => posterUrl({ src: `${base}upload/s--AbCd1234--/clip.mp4` }), { code: 'invalid-asset' });
  });
});

it('reads thumbnails with Windows line ends, taking each sheet to lie beside the file', () => {
  const vtt =
    'WEBVTT\r\n\r\n1\r\n00:00.000 --> 00:02.000\r\nhttps://elsewhere.test/x/a.jpg#xywh=0,0,16,9\r\n\r\n01:00:02.500 --> 01:00:04.000\r\na.jpg#xywh=16,0,16,9\r\n';
  assert.deepEqual(parseThumbnails(vtt, 'https://cdn.test/v/a.vtt?token=a/b'), [
    { start: 0, box: [0, 0, 16, 9], url: 'https://cdn.test/v/a.jpg?token=a/b' },
    { start: 3602.5, box: [16, 0, 16, 9], url: 'https://cdn.test/v/a.jpg?token=a/b' },
  ]);
});

it('writes times', () => {
  const written = [[0], [59.9], [600], [3600], [5, 3600], [NaN], [5, Infinity]].map((times) => formatTime(...times));
  assert.deepEqual(written, ['0:00', '0:59', '10:00', '1:00:00', '0:00:05', '0:00', '0:05']);
});

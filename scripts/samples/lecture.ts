import { formatTime } from '@cld-elements/core';
import type { Sample } from './index.js';
import { tune } from './tune.js';

const file = (publicId: string, text: string): Sample => ({
  publicId: `cld-elements/${publicId}`,
  bytes: Buffer.from(text),
  tags: ['cld-elements-texts'],
  context: { alt: 'Words for a player' },
});

/** In Cloudinary's format, with the lines one after another. */
const transcript = (seconds: number, lines: string[]): string =>
  JSON.stringify(
    lines.map((line, at) => ({ transcript: line, start_time: at * seconds, end_time: (at + 1) * seconds })),
  );

function chapters(seconds: number, titles: string[]): string {
  const time = (at: number): string => `0${formatTime(at * seconds)}.000`;
  return `WEBVTT\n\n${titles.map((title, at) => `${time(at)} --> ${time(at + 1)}\n${title}\n`).join('\n')}`;
}

const english = [
  'Water shapes all five of these places.',
  'In a forest, the pines comb it from the mist.',
  'A desert gets almost none,',
  'so there the wind does the carving.',
  'The same wind carries balloons,',
  'which fly at dawn, when it is steady.',
  'A lake keeps the warmth of the day',
  'and gives it back at night.',
  'Far above any weather,',
  'the wind from the sun lights the aurora.',
];

const german = [
  'Wasser formt alle fünf dieser Orte.',
  'Im Wald kämmen es die Kiefern aus dem Nebel.',
  'Eine Wüste bekommt fast keines,',
  'dort ist der Wind der Bildhauer.',
  'Derselbe Wind trägt die Ballons,',
  'die im Morgengrauen fahren, wenn er ruhig ist.',
  'Ein See speichert die Wärme des Tages',
  'und gibt sie nachts zurück.',
  'Weit über jedem Wetter',
  'entzündet der Sonnenwind das Polarlicht.',
];

const upAndDown = (scale: number[]): number[] => [...scale, 12, ...scale.toReversed(), -12];

const scales = { Major: [0, 2, 4, 5, 7, 9, 11], Minor: [0, 2, 3, 5, 7, 8, 10], Dorian: [0, 2, 3, 5, 7, 9, 10] };

/** The words for the tour, and an episode of a podcast. */
export const lecture = (): Sample[] => [
  file('tour.transcript', transcript(2, english)),
  file('tour.de.transcript', transcript(2, german)),
  file('tour-chapters.vtt', chapters(4, ['Forest', 'Dunes', 'Balloons', 'Lake', 'Aurora'])),
  {
    ...file('episode', ''),
    bytes: tune(Object.values(scales).flatMap(upAndDown), 0.5),
    context: { alt: 'Three scales' },
  },
  file('episode-chapters.vtt', chapters(8, Object.keys(scales))),
  file(
    'episode.transcript',
    transcript(8, [
      '♪ A major scale, up and down',
      '♪ Minor: three notes are lower',
      '♪ Dorian: the sixth is raised again',
    ]),
  ),
];

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { matchesIn, searchable } from '../text-search.js';
import { decodeText } from './decode-text.js';
import { readCues } from './read-cues.js';
import { chaptersUrl, transcriptUrl } from './service-urls.js';

const brief = async (text) => (await readCues(text, 'a')).map(({ start, end, text }) => [start, end, text]);

describe('a file of captions', () => {
  const formats = {
    SRT: '1\n00:00:01,000 --> 00:00:02,500\nCafé\none\n\n2\n01:00:00,000 --> 01:00:01,000\nTwo',
    WebVTT: 'WEBVTT\n\n00:01.000 --> 00:02.500\nCafé\none\n\n01:00:00.000 --> 01:00:01.000\nTwo\n',
    transcript: `[{"transcript":"Café\\none","start_time":1,"end_time":2.5},
      {"transcript":"Two","words":[{"word":"Two","start_time":3600,"end_time":3601}]}]`,
  };
  const encodings = {
    'UTF-8': (text) => Buffer.from(text),
    'a byte order mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16, big-endian': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
    'Windows-1252 and CR': (text) => Buffer.from(text.replaceAll('\n', '\r'), 'latin1'),
  };
  for (const [format, text] of Object.entries(formats)) {
    it(`is read as ${format}, however it was saved`, async () => {
      for (const [encoding, encode] of Object.entries(encodings)) {
        const expected = [
          [1, 2.5, 'Café\none'],
          [3600, 3601, 'Two'],
        ];
        assert.deepEqual(await brief(decodeText(encode(text))), expected, encoding);
      }
    });
  }

  it("keeps SRT's own tags, and nothing else as markup", async () => {
    const text = '1\n0:00:01.5-->0:00:02,000 X1:1 X2:9\n{\\an8}<font color="red"><I>a</I></font> <c> 1 < 2\n  \n2\n';
    assert.deepEqual(await readCues(text, 'a'), [
      { start: 1.5, end: 2, text: '<i>a</i> &lt;c> 1 &lt; 2', place: { line: 0 } },
    ]);
  });

  it("divides a transcript's long segment at its words, and loses none", async () => {
    const words = Array.from({ length: 60 }, (_, at) => ({ word: `w<${at}`, start_time: at, end_time: at + 1 }));
    const transcript = words.map(({ word }) => word).join(' ');
    const cues = await brief(JSON.stringify([{ transcript, words }]));
    assert.equal(cues.map(([, , text]) => text.replaceAll('&lt;', '<')).join(' '), transcript);
    assert.deepEqual([cues.length, cues[0][0], cues[0][1] === cues[1][0], cues.at(-1)[1]], [4, 0, true, 60]);
  });

  it('reads WebVTT as loosely as a browser does', async () => {
    const text =
      'WEBVTT\n00:01.000-->00:02.000\nline: busy\n00:03.000 --> 00:04.000\nTwo\n\nid\n00:05.000 --> 00:06.000\nThree';
    const cues = await readCues(text, 'a');
    assert.deepEqual(
      cues.map(({ id, text }) => id + text),
      ['<c></c>line: busy', 'Two', 'idThree'],
    );
  });

  it('may be empty of speech, but not of sense', async () => {
    for (const text of ['WEBVTT\n', '[]', '[{"transcript":""}]']) assert.deepEqual(await brief(text), []);
    for (const text of ['', '<html>', '{}', '[1,]', '[null]', '[{"transcript":"a"}]', 'WEBVTT\n\n1 --> 2\na']) {
      await assert.rejects(brief(text), { code: 'decode' }, text);
    }
  });
});

it("a video's own files are where Cloudinary's player looks", () => {
  const asset = { cloudName: 'acme', publicId: 'fjør/a' };
  const base = 'https://res.cloudinary.com/acme/_applet_/video_service';
  assert.equal(transcriptUrl(asset), `${base}/transcription/upload/ZmrDuHIvYQ==.transcript`);
  assert.equal(transcriptUrl(asset, 'de'), `${base}/transcription/upload/de/ZmrDuHIvYQ==.transcript`);
  assert.equal(chaptersUrl({ ...asset, type: 'private' }), `${base}/chapters/private/ZmrDuHIvYQ==.vtt`);
});

it('a search ignores case, accents, ligatures and line breaks, and finds the original letters', () => {
  for (const [text, query, found] of [
    ['Un CAFÉ, un cafe\u0301', 'cafe', ['CAFÉ', 'cafe\u0301']],
    ['the ﬁrst \n line', 'First line', ['ﬁrst \n line']],
    ['oﬃce', 'of', ['oﬃ']],
    ['🎉 Straße (a.*)', 'strasse (a.*', ['Straße (a.*']],
    ['anything', '', []],
  ]) {
    const matches = matchesIn(searchable(text), searchable(query).folded);
    assert.deepEqual(
      matches.map((range) => text.slice(...range)),
      found,
    );
  }
});

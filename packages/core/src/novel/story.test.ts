import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Compiler } from 'inkjs/full';
import { restored, saveOf } from './save.js';
import { decodeScript, frameAt } from './script.js';
import { linearStory, storyFromText } from './story.js';

const ink = `# background: hall
Zoë rolls {RANDOM(1, 1000)}. # speaker: Zoë # left: cast/zoe, happy # mood: mine
* [Stay] -> stay
* [Go] -> END
=== stay
# right: cast/bo
Still here. # left: none
* [Again]
  ** [Deeper] Done. -> END`;
const textsOf = (story) => (story.readTo(99), story.lines.map(({ text }) => text));

describe('scripts', () => {
  it('keeps a setting until a line changes or clears it', () => {
    const lines = [
      { text: 'a', speaker: 'A', music: 'm' },
      { text: 'b', background: 'b' },
      { text: 'c', music: null },
    ];
    const frames = [0, 1, 2].map((at) => frameAt(lines, at, { background: 'base' }));
    assert.deepEqual(
      frames.map(({ speaker, background, music }) => [speaker, background, music]),
      [
        ['A', 'base', 'm'],
        [undefined, 'b', 'm'],
        [undefined, 'b', null],
      ],
    );
  });

  for (const [text, message] of [
    ['[{"text":"a"},{"txt":"b"}]', /^Line 2: "text"/],
    ['[{"text":"a","backgroud":"x"}]', /^Line 1: "backgroud" is not a field/],
    ['[{"text":"a","characters":[{"id":"x","position":"top"}]}]', /^Line 1: "position"/],
    ['[{"text":"a","music":7}]', /^Line 1: "music"/],
    ['[\n{"text":"a"}\n{"text":"b"}]', /on line 3 of the file/],
    ['// My story\n[{"text":"a"}]', /not valid JSON/],
    ['[]', /at least one line/],
    ['Hello\n-> nowhere', /^Ink: line 2.*nowhere/],
    ['<!DOCTYPE html><p>Not found', /web page/],
  ]) {
    it(`reports ${message}`, () => assert.rejects(storyFromText(text), { code: 'invalid-script', message }));
  }

  it('reads the same story, with the same name in saves, however the file was saved', async () => {
    for (const script of ['[\n{"text":"Zoë"}\n]\n', 'Zoë\n-> END\n']) {
      const windows = `\ufeff${script.replaceAll('\n', '\r\n')}`;
      const files = [
        Buffer.from(script),
        Buffer.from(windows),
        Buffer.from(windows, 'utf16le'),
        Buffer.from(windows, 'utf16le').swap16(),
      ];
      const stories = await Promise.all(files.map((bytes) => storyFromText(decodeScript(bytes))));
      assert.deepEqual(stories.map(textsOf), Array(4).fill(['Zoë']));
      assert.equal(new Set(stories.map((story) => saveOf(story, 0).story)).size, 1);
      assert.throws(() => decodeScript(Buffer.from(script, 'latin1')), /Save it as UTF-8/);
    }
  });

  it('sets the stage from Ink tags, in source and compiled, and can choose again', async () => {
    for (const text of [ink, new Compiler(ink).Compile().ToJson()]) {
      const story = await storyFromText(text);
      story.readTo(0);
      assert.deepEqual(
        [story.lines[0].background, story.lines[0].characters[0].expression, story.choicesAt(0)],
        ['hall', 'happy', ['Stay', 'Go']],
      );
      story.choose(0, 1);
      assert.equal(textsOf(story).length, 1);
      for (const index of [0, 1, 2]) {
        story.choose(index, 0);
        story.readTo(index + 1);
      }
      assert.deepEqual(
        [textsOf(story).slice(1), story.lines[1].characters.map(({ id }) => id)],
        [['Still here.', '', 'Done.'], ['cast/bo']],
      );
    }
  });

  it('reports a fault in Ink when the reader gets to it', async () => {
    const story = await storyFromText('One.\nTwo.\n-> loose\n=== loose\nThree.');
    story.readTo(1);
    assert.throws(() => story.readTo(3), /Ink, after line \d.*ran out of content/);
  });
});

describe('saves', () => {
  it('bring back the same lines, random numbers included', async () => {
    const story = await storyFromText(ink);
    story.readTo(0);
    story.choose(0, 0);
    story.readTo(1);
    const [again, index] = restored(await storyFromText(ink), JSON.stringify(saveOf(story, 1)));
    assert.deepEqual([textsOf(again), index], [textsOf(story), 1]);
  });

  it('of format version 1 open', async () => {
    const [story, index] = restored(
      await storyFromText(ink),
      { version: 1, story: 'mine', index: 3, choices: [0, 0, 0], seed: 5 },
      'mine',
    );
    assert.equal(story.lines[index].text, 'Done.');
    assert.equal(
      restored(linearStory([{ text: 'a' }, { text: 'b' }]), {
        version: 1,
        story: '#88a81e4a',
        index: 1,
        choices: [],
        seed: 0,
      })[1],
      1,
    );
  });

  const good = { version: 1, story: 'mine', index: 0, choices: [], seed: 1 };
  for (const [save, message] of [
    ['{', /not JSON/],
    [null, /damaged/],
    [{ ...good, index: -1 }, /damaged/],
    [{ ...good, version: 2 }, /newer/],
    [{ ...good, story: 'theirs' }, /another story/],
    [{ ...good, choices: [7] }, /no longer fits/],
    [{ ...good, index: 9 }, /no longer fits/],
  ]) {
    it(`refuse ${JSON.stringify(save)}`, async () => {
      const story = await storyFromText(ink);
      assert.throws(() => restored(story, save, 'mine'), { code: 'invalid-save', message });
    });
  }
});

import type { PropertyValues } from '@lit/reactive-element';
import { render } from 'lit/html.js';
import {
  fail,
  frameAt,
  linearStory,
  restored,
  saveOf,
  storyFromText,
  toCldError,
  type Line,
  type NovelSave,
  type Story,
} from '@cld-elements/core';
import { create } from '../../base/create.js';
import { emitError } from '../../base/emit-error.js';
import { emit } from '../../base/events.js';
import { themeStyles } from '../../base/theme.styles.js';
import { BoxSize } from '../../controllers/box-size.js';
import type { Settings } from '../../base/page.js';
import { readSetting } from '../../controllers/settings.js';
import { languageOf, translator } from '../../controllers/localizer.js';
import { isHeld } from '../../controllers/hold.js';
import { Backstage } from './backstage.js';
import { NovelAttributes } from './novel-attributes.js';
import { novelStyles } from './novel-scene.styles.js';
import { novelView } from './novel-view.js';
import type { Scenery } from './scenery.js';
import { autosaveSlot, fetchStory } from './script-source.js';
import { Sound } from './sound.js';
import { novelStrings } from './strings.js';
import { Trimming } from './trimming.js';
import { Typewriter } from './typewriter.js';

/**
 * A visual novel: one scene from attributes, or a whole story from a script, with choices and saves.
 *
 * @tag cld-novel-scene
 * @fires {CldAdvanceEvent} cld-advance - The reader moved to another line, or past a scene that has no script.
 * @fires {CldChoiceEvent} cld-choice - The reader chose.
 * @fires {CldEndEvent} cld-end - The reader went past the last line.
 * @fires {CldLoadEvent} cld-load - The first scene shows.
 * @fires {CldErrorEvent} cld-error - The script or a save is bad, or a picture or a sound is missing.
 * @csspart stage - All of it.
 * @csspart background - The background.
 * @csspart character - Each character.
 * @csspart window - What holds the text.
 * @csspart frame - The window's picture.
 * @csspart speaker - The speaker's name.
 * @csspart dialogue - The words.
 * @csspart advance - The unseen button over the stage.
 * @csspart arrow - The arrow.
 * @csspart choices - What holds the choices.
 * @csspart choice - Each of them.
 * @csspart toolbar - The toolbar.
 * @csspart button - Each of its buttons.
 * @csspart log - The backlog.
 * @csspart status - The notice of a failure.
 * @cssstate loading - The script or the first scene is on its way.
 * @cssstate ready - A scene shows.
 * @cssstate failed - The script cannot be played.
 */
export class CldNovelScene extends NovelAttributes {
  static override styles = [themeStyles, novelStyles];

  readonly #refresh = (): void => this.requestUpdate();
  readonly #report = (thrown: unknown): void => emitError(this, toCldError(thrown));
  readonly #size = new BoxSize(this);
  readonly #backstage = new Backstage();
  readonly #typewriter = new Typewriter(this.#refresh);
  readonly #music = new Sound(this.#report);
  readonly #voice = new Sound(this.#report);
  readonly #announcer = create('div', { className: 'unseen', ariaLive: 'polite' });
  readonly #frame = new Trimming(this.#refresh, this.#report, 'frame');
  readonly #arrow = new Trimming(this.#refresh, this.#report);
  #work = new AbortController();
  #source?: unknown[];
  #story?: Story;
  /** The line that shows, which lags behind `index` while its pictures load. */
  #shown?: { story?: Story; index: number; line: Line };
  #awaited?: Scenery;
  #ended = false;
  #skipping = false;
  #logOpen = false;
  /** A save was refused. If it is the autosave, nothing is written over it. */
  #badSave?: 'given' | 'stored';
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    this.index = 0;
    Object.assign(this.#music.audio, { loop: true, volume: 0.5 });
    this.#voice.audio.onended = this.#refresh;
    this.addEventListener('keydown', (event) => {
      const choice =
        /^[1-9]$/.test(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey ? +event.key - 1 : -1;
      if (choice in this.#choices) this.choose(choice);
      if (event.key === 'Escape' && this.#logOpen) this.#toggleLog();
    });
  }

  get #at(): number {
    return Math.max(0, Math.min(Math.floor(this.index) || 0, (this.#story?.lines.length ?? 1) - 1));
  }

  /** Whether the current line shows, whole. */
  get #settled(): boolean {
    return this.#shown?.index === this.#at && this.#shown.story === this.#story && !this.#typewriter.typing;
  }

  get #choices(): string[] {
    return (this.#settled && this.#story?.choicesAt(this.#at)) || [];
  }

  /** Completes the line if it is still being typed, and otherwise goes on, unless a choice is due. */
  advance(): void {
    if (this.#typewriter.typing) return this.#typewriter.finish();
    if (!this.#settled || this.#choices.length) return;
    this.#music.play(this.#shown?.line.music, this.#settings);
    if (this.#story) this.#go(this.#at + 1);
    else if (this.#shown) emit(this, 'cld-advance', { index: 0, line: this.#shown.line });
  }

  /** Goes back one line. A choice that is reached so can be made again. */
  back(): void {
    this.#skipping = false;
    if (this.#at) this.#go(this.#at - 1);
  }

  /** Makes one of the choices that show, from 0. */
  choose(choice: number): void {
    const text = this.#choices[choice] ?? fail('invalid-option', `There is no choice ${choice} now.`);
    this.#story?.choose(this.#at, choice);
    emit(this, 'cld-choice', { choice, text });
    this.#go(this.#at + 1);
  }

  /** Starts the story from its first line. */
  restart(): void {
    this.#open(this.#story?.replay([]), 0);
  }

  /** The reader's place, as plain JSON. */
  save(): NovelSave {
    return saveOf(
      this.#story ?? fail('invalid-save', 'There is no story to save yet. Wait for cld-load.'),
      this.#at,
      this.storyId,
    );
  }

  /** Goes to a saved place. A save that cannot be used fires `cld-error` and changes nothing, and this gives false. */
  restore(save: NovelSave | string): boolean {
    try {
      // A script that was set just before is the one to restore in.
      if (this.isConnected && this.hasUpdated && this.#source?.[0] !== this.lines) this.performUpdate();
      this.#open(
        ...restored(
          this.#story ?? fail('invalid-save', 'There is no story to restore yet. Wait for cld-load.'),
          save,
          this.storyId,
        ),
      );
      return true;
    } catch (error) {
      this.#badSave ??= 'given';
      this.#report(error);
      this.requestUpdate();
      return false;
    }
  }

  get #settings(): Settings {
    return { cloudName: readSetting(this, 'cloudName'), deliveryBase: readSetting(this, 'deliveryBase') };
  }

  #open(story: Story | undefined, index: number): void {
    [this.#story, this.index, this.#ended, this.#skipping] = [story, index, false, false];
    // So that the line is typed and voiced afresh, even if it is the one that shows.
    if (this.#shown) this.#shown.index = -1;
    this.requestUpdate();
  }

  #go(index: number): void {
    const story = this.#story;
    try {
      story?.readTo(index);
    } catch (error) {
      return this.fail(error);
    }
    const [line, wasEnded] = [story?.lines[index], this.#ended];
    this.#ended = !line;
    this.requestUpdate();
    if (this.#badSave === 'given') this.#badSave = undefined;
    if (!line) return wasEnded ? undefined : emit(this, 'cld-end', { index: this.#at });
    this.index = index;
    emit(this, 'cld-advance', { index, line });
  }

  #toggleLog(): void {
    this.#logOpen = !this.#logOpen;
    this.requestUpdate();
  }

  #updateStory(indexIsNew: boolean): void {
    const { lines, ink, src } = this;
    const source = [lines, ink, src];
    if (this.#source?.every((value, at) => value === source[at])) return;
    // A framework may hand over an equal list on every render, and the reader should keep their place.
    const same = lines && this.#story && JSON.stringify(lines) === JSON.stringify(this.#story.source);
    const index = this.#story && !indexIsNew ? 0 : this.index;
    this.#source = source;
    if (same) return;
    const begin = (story?: Story): void => {
      if (this.#source !== source) return;
      this.#badSave = undefined;
      this.#open(story, index);
      const stored = story && this.autosave && autosaveSlot(this.autosave);
      if (stored && !this.restore(stored)) this.#badSave = 'stored';
    };
    this.#story = undefined;
    this.setState(lines || ink || src ? 'loading' : 'idle');
    if (lines || !(ink || src)) return begin(lines ? linearStory(lines) : undefined);
    const loading = ink ? storyFromText(ink) : fetchStory(`${src}`, this.#work.signal);
    loading.then(begin).catch((error: unknown) => this.#source === source && this.fail(error));
  }

  #updateScene(width: number): void {
    const { backgroundId, characterId, speaker, dialogue } = this;
    const story = this.#story;
    if (!story && (this.lines || this.ink || this.src || !(backgroundId || characterId || speaker || dialogue))) return;
    story?.readTo(Math.min(Math.floor(this.index) || 0, 1e5));
    const index = this.#at;
    try {
      story?.readTo(index + 3);
    } catch {
      // A fault further on is reported when the reader gets there.
    }
    const base = { background: backgroundId, characters: characterId ? [{ id: characterId }] : [] };
    const lines = story?.lines ?? [{ speaker, text: `${dialogue ?? ''}` }];
    if (!lines.length) fail('invalid-script', 'The script has no lines.');
    const frames = [0, 1, 2, 3, -1]
      .filter((step) => lines[index + step])
      .map((step) => frameAt(lines, index + step, base));
    const [line] = frames as [Line];
    const scenery = this.#backstage.prepare(frames, width, this.#settings);
    if (!scenery.isLoaded) {
      if (this.state === 'idle') this.setState('loading');
      if (scenery !== this.#awaited) void (this.#awaited = scenery).loaded.then(this.#refresh);
      return;
    }
    if (this.#backstage.show(scenery)) void scenery.loaded.then((errors) => errors.forEach(this.#report));
    scenery.light(line.speaker);
    this.#music.play(line.music, this.#settings);

    const before = this.#shown;
    if (
      before?.index !== index ||
      before.story !== story ||
      before.line.text !== line.text ||
      before.line.speaker !== line.speaker
    ) {
      this.#shown = { story, index, line };
      this.#typewriter.type(line.text, this.#skipping ? 0 : Number(this.speed ?? 40));
      // A new node, so that a line which repeats the last is read out too.
      this.#announcer.replaceChildren(
        create('span', { dir: 'auto' }, [line.speaker, line.text].filter(Boolean).join(': ')),
      );
      this.#voice.play();
      if (!this.#skipping) this.#voice.play(line.voice, this.#settings);
      if (story && this.autosave && this.#badSave !== 'stored') autosaveSlot(this.autosave, this.save());
    }
    if (this.state === 'ready') return;
    this.setState('ready');
    emit(this, 'cld-load', { url: this.src ?? scenery.element.querySelector('img')?.src ?? '' });
  }

  #updateTimer(): void {
    clearTimeout(this.#timer);
    if (this.#choices.length || this.#ended) this.#skipping = false;
    const free =
      this.#story &&
      this.#settled &&
      !this.#choices.length &&
      !this.#ended &&
      !this.#logOpen &&
      !this.error &&
      this.isConnected;
    if (!free || !(this.#skipping || (this.auto && !this.#voice.playing))) return;
    this.#timer = setTimeout(
      () => this.advance(),
      this.#skipping ? 60 : 1200 + 30 * (this.#shown?.line.text.length ?? 0),
    );
  }

  #rest(): void {
    this.#work.abort();
    this.#backstage.cancel();
    if (this.#typewriter.typing) this.#typewriter.finish();
    for (const sound of [this.#music, this.#voice]) sound.play();
    if (!this.#story) this.#source = undefined;
  }

  protected override update(changed: PropertyValues): void {
    const root = this.renderRoot as ShadowRoot;
    const focused = root.activeElement;
    let width = 0;
    try {
      super.update(changed);
      if (!this.isConnected || isHeld(this)) this.#rest();
      else if (this.near) {
        if (this.#work.signal.aborted) this.#work = new AbortController();
        if (changed.has('index')) this.#ended = false;
        this.#updateStory(changed.has('index'));
        width = (this.#size.measure()?.width ?? 0) * devicePixelRatio;
        if (width && !this.error) this.#updateScene(width);
      }
    } catch (error) {
      this.fail(error);
    }
    this.#music.audio.muted = this.#voice.audio.muted = !!this.muted;
    this.#updateTimer();

    const t = translator(languageOf(this), novelStrings);
    const choices = this.#choices;
    render(
      novelView({
        ...{
          host: this,
          t,
          choices,
          line: this.#shown?.line,
          hasStory: !!this.#story,
          ended: this.#ended,
          skipping: this.#skipping,
        },
        waiting: this.#settled && !choices.length && !this.#ended,
        notice: this.error ? t('novelFailed') : this.#badSave ? t('novelBadSave') : '',
        log: this.#logOpen ? this.#story?.lines.slice(Math.max(0, this.#at - 299), this.#at + 1) : undefined,
        parts: {
          ...{ backstage: this.#backstage.element, dialogue: this.#typewriter.element, announcer: this.#announcer },
          frame: this.#frame.imageFor(this.windowFrameId, width, this.#settings, this.#work.signal),
          arrow: this.#arrow.imageFor(this.nextArrowId, width / 25, this.#settings, this.#work.signal),
        },
        toggleLog: () => this.#toggleLog(),
        toggleSkip: () => ((this.#skipping = !this.#skipping), this.#typewriter.finish()),
      }),
      root,
    );
    // A choice that was made has gone, and the keyboard goes back to the story.
    if (focused && !focused.isConnected) root.querySelector<HTMLElement>('[part=advance]')?.focus();
  }
}

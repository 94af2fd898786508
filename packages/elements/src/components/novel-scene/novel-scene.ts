import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { query } from 'lit/decorators/query.js';
import {
  clamp,
  fail,
  restored,
  saveOf,
  type HeaderSource,
  type Line,
  type NovelSave,
  type Story,
  type Widths,
} from '@cld-elements/core';
import { amount, position } from '../../base/amounts.js';
import { CldElement } from '../../base/cld-element.js';
import { asTyped, flag, inheritedFlag, keyword } from '../../base/converters.js';
import { emit, emitError } from '../../base/events.js';
import { icon } from '../../base/icon.js';
import { shortcutDigit, shortcutKey } from '../../base/keys.js';
import { property, state } from '../../base/property.js';
import { themeStyles } from '../../base/theme.styles.js';
import { BoxSize } from '../../controllers/box-size.js';
import { Dismissal } from '../../controllers/dismissal.js';
import { isHeld } from '../../controllers/hold.js';
import { keepFocus } from '../../controllers/keep-focus.js';
import { translator } from '../../controllers/localizer.js';
import { whenOnline } from '../../controllers/when-online.js';
import { LazyLoad } from '../../mixins/lazy-load.js';
import { Backstage } from './backstage.js';
import { Bookmark } from './bookmark.js';
import { framesAround } from './frames.js';
import { Narrator } from './narrator.js';
import { novelStyles } from './novel-scene.styles.js';
import { renderLog, renderToolbar } from './panels.js';
import { ScriptLoader } from './script-loader.js';
import { novelStrings, type NovelTranslate } from './strings.js';
import { Trimming } from './trimming.js';

const typingSpeed = amount({ takes: 'characters in a second' });

/** However high `index` is set, a story that loops is read no further than this. */
const furthestLine = 100_000;
const longestLog = 300;
/** The arrow is about this share of the stage's width. */
const arrowShare = 1 / 25;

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
export class CldNovelScene extends LazyLoad(CldElement) {
  static override styles = [themeStyles, novelStyles];

  /** The Cloudinary product environment. */
  @property({ attribute: 'cloud-name' }) cloudName?: string | null;
  /** All that stands before `/image/upload/`, such as the server's proxy. */
  @property({ attribute: 'delivery-base' }) deliveryBase?: string | null;
  /** The base URL of the server package's routes, for `signed`. */
  @property() server?: string | null;
  /** Headers for every call to `server`, such as a bearer token, or a function that gives them. */
  @property({ attribute: false }) headers?: HeaderSource | null;
  /** The widths to choose from for its pictures. */
  @property({ attribute: 'image-widths' }) imageWidths?: Widths | null;
  /** The quality where nothing else names one: `auto` by default; `auto:eco` and the like; 1 to 100; or `none`. */
  @property({ converter: keyword }) quality?: string | number | null;
  /** Has `server` sign every delivery URL, for an account with strict transformations. */
  @property({ converter: inheritedFlag }) signed?: boolean | null;
  /** The story's title, for screen readers. */
  @property() label?: string | null;
  /** The background's public ID, until a line changes it. */
  @property({ attribute: 'background-id' }) backgroundId?: string | null;
  /** The public ID of a character at the bottom centre, until a line changes the characters. */
  @property({ attribute: 'character-id' }) characterId?: string | null;
  /** The public ID of the window's frame, which shows half transparent. */
  @property({ attribute: 'window-frame-id' }) windowFrameId?: string | null;
  /** The public ID of the arrow. */
  @property({ attribute: 'next-arrow-id' }) nextArrowId?: string | null;
  /** Who speaks, in a scene with no script. */
  @property() speaker?: string | null;
  /** What is said there. */
  @property({ converter: asTyped }) dialogue?: string | null;
  /** A script that plays in order. */
  @property({ attribute: false }) lines?: readonly Line[] | null;
  /** A branching script: Ink's source, or its compiled JSON as text. */
  @property({ attribute: false }) ink?: string | null;
  /** The URL of a script in any of those forms. */
  @property() src?: string | null;
  /** The current line, from 0. */
  @property({ converter: position }) index = 0;
  /** Names the story in its saves, so that they outlast edits to the script. */
  @property({ attribute: 'story-id', converter: asTyped }) storyId?: string | null;
  /** A name under which the reader's place is kept in `localStorage`. */
  @property({ converter: asTyped }) autosave?: string | null;
  /** Characters typed in a second: 40 by default, or 0 for all at once. */
  @property({ converter: typingSpeed }) speed?: number | null;
  /** Goes on by itself, after time to read and after the voice has ended. */
  @property({ converter: flag }) auto?: boolean;
  /** Silences the music and the voices. */
  @property({ converter: flag }) muted?: boolean;

  @state() private story?: Story;
  /** The line that shows, which lags behind `index` while its pictures load. */
  @state() private shown?: { story?: Story; index: number; line: Line };
  @state() private hasEnded = false;
  /** The reader is back at a place from an earlier visit, and has not yet moved. */
  @state() private isResumed = false;
  @state() private isSkipping = false;
  @state() private isLogOpen = false;
  /** A save was refused. If it is the autosave, nothing is written over it. */
  @state() private badSave?: 'given' | 'stored';

  @query('[part=advance]') private readonly advanceButton?: HTMLButtonElement;

  readonly #report = (error: unknown): void => this.afterUpdate(() => emitError(this, error));
  readonly #size = new BoxSize(this);
  readonly #script: ScriptLoader = new ScriptLoader(this);
  readonly #backstage = new Backstage(this, this.#report);
  readonly #narrator: Narrator = new Narrator(this, this.#report);
  readonly #frame = new Trimming(this, { part: 'frame', onFailure: this.#report });
  readonly #arrow = new Trimming(this, { onFailure: this.#report });
  readonly #dismissal = new Dismissal(this);
  readonly #bookmark: Bookmark = new Bookmark(this);
  #timer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
    whenOnline(this, () => this.#forgetFailures());
  }

  /** Completes the line if it is still being typed, and otherwise goes on, unless a choice is due. */
  advance(): void {
    if (this.#narrator.isTyping) return this.#narrator.finishTyping();
    if (!this.shown || !this.#isSettled || this.#choices.length > 0) return;
    // Music that the browser would not start by itself can start with this gesture.
    this.#narrator.playMusic(this.shown.line);
    if (this.story) this.#go(this.#current + 1);
    else emit(this, 'cld-advance', { index: 0, line: this.shown.line });
  }

  /** Goes back one line. A choice that is reached so can be made again. */
  back(): void {
    this.isSkipping = false;
    if (this.#current > 0) this.#go(this.#current - 1);
  }

  /** Makes one of the choices that show, from 0. */
  choose(choice: number): void {
    const text = this.#choices[choice] ?? fail('invalid-option', `There is no choice ${choice} now.`);
    this.story?.choose(this.#current, choice);
    emit(this, 'cld-choice', { choice, text });
    this.#go(this.#current + 1);
  }

  /** Starts the story from its first line. */
  restart(): void {
    this.#open(this.story?.replay([]), 0);
  }

  /** The reader's place, as plain JSON. */
  save(): NovelSave {
    const story = this.story ?? fail('invalid-save', 'There is no story to save yet. Wait for cld-load.');
    return saveOf(story, this.#current, this.storyId);
  }

  /** Goes to a saved place. A save that cannot be used fires `cld-error` and changes nothing, and this gives false. */
  restore(save: NovelSave | string): boolean {
    try {
      // A script that was set just before is the one to restore in.
      if (this.isConnected && this.hasUpdated && this.#script.isStale) this.performUpdate();
      const story = this.story ?? fail('invalid-save', 'There is no story to restore yet. Wait for cld-load.');
      this.#open(...restored(story, save, this.storyId));
      return true;
    } catch (error) {
      this.badSave ??= 'given';
      this.#report(error);
      return false;
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    let width = 0;
    try {
      super.willUpdate(changed);
      if (!this.isConnected || isHeld(this) || this.#dismissal.isDismissed) {
        this.#rest();
      } else if (this.near) {
        if (changed.has('index')) this.hasEnded = false;
        this.#loadScript({ keepsIndex: !this.story || changed.has('index') });
        const box = this.#size.measure();
        width = box ? box.width * box.pixelRatio : 0;
        if (width && !this.error) this.#showScene(width);
      }
    } catch (error) {
      this.fail(error);
    }
    this.#frame.update(this.windowFrameId, width);
    this.#arrow.update(this.nextArrowId, width * arrowShare);
    if (this.#choices.length > 0 || this.hasEnded) this.isSkipping = false;
  }

  protected override update(changed: PropertyValues): void {
    // A choice that was made has gone, and the keyboard goes back to the story.
    keepFocus(
      this.renderRoot,
      () => super.update(changed),
      () => this.advanceButton,
    );
  }

  protected override render(): TemplateResult {
    const t = translator(this, novelStrings);
    const awaitsReader = this.#isSettled && this.#choices.length === 0 && !this.hasEnded;
    return html`<div class="container">
      <div
        part="stage"
        role="group"
        aria-label=${this.label || t('novel')}
        tabindex="-1"
        @focus=${() => this.advanceButton?.focus({ preventScroll: true })}
      >
        ${this.#backstage.element}${this.#renderWindow()}
        <button part="advance" aria-label=${t('novelContinue')} ?hidden=${!this.shown} @click=${this.advance}>
          <span part="arrow" ?hidden=${!awaitsReader}>${this.#arrow.image ?? icon('M6 9h12l-6 8z')}</span>
        </button>
        ${this.#renderChoices(t)}${this.story && this.#renderPanels(t, this.story)}
        <div part="status" role="status">${this.#notice(t)}</div>
        ${this.#narrator.renderAnnouncement()}
      </div>
    </div>`;
  }

  #renderWindow(): TemplateResult {
    const { speaker, text } = this.shown?.line ?? {};
    const frame = this.#frame.image;
    return html`<div part="window" class=${frame ? '' : 'plain'} ?hidden=${!text && !speaker && !frame}>
      ${frame}
      <p part="speaker" dir="auto" aria-hidden="true">${speaker}</p>
      ${this.#narrator.dialogue}
    </div>`;
  }

  #renderChoices(t: NovelTranslate): TemplateResult {
    const buttons = this.#choices.map(
      (text, index) => html`<button part="choice" dir="auto" @click=${() => this.choose(index)}>${text}</button>`,
    );
    const restart = html`<button part="choice" @click=${this.restart}>${t('novelRestart')}</button>`;
    const shows = buttons.length > 0 || this.hasEnded;
    return html`<div part="choices" role="group" aria-label=${t('novelChoices')} ?hidden=${!shows}>
      ${buttons}${this.hasEnded ? restart : nothing}
    </div>`;
  }

  #renderPanels(t: NovelTranslate, story: Story): TemplateResult {
    const toolbar = renderToolbar(t, {
      onBack: () => this.back(),
      log: { isOn: this.isLogOpen, toggle: () => this.#toggleLog() },
      auto: { isOn: this.auto, toggle: () => this.#toggleAuto() },
      skip: { isOn: this.isSkipping, toggle: () => this.#toggleSkip() },
      mute: { isOn: this.muted, toggle: () => this.#toggleMute() },
    });
    const log = this.isLogOpen ? renderLog(t, story.lines.slice(0, this.#current + 1).slice(-longestLog)) : nothing;
    const restart = html`<button class="restart" part="button" @click=${this.restart}>${t('novelRestart')}</button>`;
    return html`${this.isResumed ? restart : nothing}${toolbar}${log}`;
  }

  protected override updated(): void {
    clearTimeout(this.#timer);
    const wait = this.#timeToAdvance();
    if (wait !== undefined) this.#timer = setTimeout(() => this.advance(), wait);
  }

  /** `index`, brought into the lines that have been read. */
  get #current(): number {
    return clamp(Math.floor(this.index) || 0, 0, (this.story?.lines.length ?? 1) - 1);
  }

  /** Whether the current line shows, whole. */
  get #isSettled(): boolean {
    return this.shown?.index === this.#current && this.shown.story === this.story && !this.#narrator.isTyping;
  }

  get #choices(): string[] {
    return (this.#isSettled && this.story?.choicesAt(this.#current)) || [];
  }

  #notice(t: NovelTranslate): string | typeof nothing {
    if (this.error) return t('novelFailed');
    return this.badSave ? t('novelBadSave') : nothing;
  }

  /** How long until it goes on by itself, if it will. */
  #timeToAdvance(): number | undefined {
    const isHeldUp = this.#choices.length > 0 || this.hasEnded || this.isLogOpen || this.error;
    if (!this.story || !this.#isSettled || isHeldUp || !this.isConnected || this.#dismissal.isDismissed) {
      return undefined;
    }
    if (this.isSkipping) return 60;
    if (!this.auto || this.#narrator.isSpeaking) return undefined;
    return 1200 + 30 * (this.shown?.line.text.length ?? 0);
  }

  #loadScript({ keepsIndex }: { keepsIndex: boolean }): void {
    const index = keepsIndex ? this.index : 0;
    this.#script.update(this.story, {
      onStart: () => {
        this.story = undefined;
      },
      onStory: (story) => {
        this.badSave = undefined;
        this.#open(story, index);
        const stored = story && this.#bookmark.read();
        if (!stored) return;
        if (this.restore(stored)) this.isResumed = this.#current > 0;
        else if (this.autosave) this.badSave = 'stored';
      },
    });
  }

  #open(story: Story | undefined, index: number): void {
    this.story = story;
    this.index = index;
    this.isResumed = false;
    this.hasEnded = false;
    this.isSkipping = false;
    // So that the line is typed and voiced afresh, even if it is the one that shows.
    if (this.shown) this.shown = { ...this.shown, index: -1 };
  }

  #go(index: number): void {
    try {
      this.story?.readTo(index);
    } catch (error) {
      return this.fail(error);
    }
    const line = this.story?.lines[index];
    const hadEnded = this.hasEnded;
    this.hasEnded = !line;
    this.isResumed = false;
    this.#bookmark.noteReader();
    if (this.badSave === 'given') this.badSave = undefined;
    if (line) {
      this.index = index;
      emit(this, 'cld-advance', { index, line });
    } else if (!hadEnded) {
      emit(this, 'cld-end', { index: this.#current });
    }
  }

  #showScene(width: number): void {
    if (!this.story && this.#script.isGiven) return;
    this.story?.readTo(Math.min(Math.floor(this.index) || 0, furthestLine));
    const frames = framesAround(this.#current, this.story, this);
    const [line] = frames;
    if (!line) return;
    if (this.state === 'idle') this.setState('loading');
    const scenery = this.#backstage.show(frames, width);
    if (!scenery) return;
    scenery.light(line.speaker);
    this.#narrator.playMusic(line);
    if (!this.#shows(line)) this.#tell(line);
    if (this.state !== 'ready') this.succeed(this.src ?? scenery.firstUrl);
  }

  #shows({ speaker, text }: Line): boolean {
    const { shown } = this;
    if (shown?.index !== this.#current || shown.story !== this.story) return false;
    return shown.line.speaker === speaker && shown.line.text === text;
  }

  #tell(line: Line): void {
    this.shown = { story: this.story, index: this.#current, line };
    this.#narrator.tell(line, { isSkipping: this.isSkipping });
    if (this.story && this.badSave !== 'stored') this.#bookmark.write(() => this.save());
  }

  /** Lets go of downloads and sound. The reader's place stays. */
  #rest(): void {
    this.#script.cancel();
    this.#backstage.cancel();
    this.#narrator.stop();
  }

  #forgetFailures(): void {
    if (this.error?.code === 'network') this.#script.cancel();
    for (const part of [this.#backstage, this.#frame, this.#arrow]) part.forgetFailures();
  }

  #toggleLog(): void {
    this.isLogOpen = !this.isLogOpen;
  }

  #toggleAuto(): void {
    this.auto = !this.auto;
  }

  #toggleSkip(): void {
    this.isSkipping = !this.isSkipping;
    this.#narrator.finishTyping();
  }

  #toggleMute(): void {
    this.muted = !this.muted;
  }

  /** A digit makes that choice, and Escape closes the backlog. */
  #onKey(event: KeyboardEvent): void {
    const digit = shortcutDigit(event);
    if (digit && digit <= this.#choices.length) this.choose(digit - 1);
    else if (this.isLogOpen && shortcutKey(event) === 'Escape') this.isLogOpen = false;
    else return;
    event.preventDefault();
    // A modal of the page's own may not look whether the key was handled.
    event.stopPropagation();
  }
}

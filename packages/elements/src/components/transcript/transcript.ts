import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { clamp, formatTime, searchable } from '@cld-elements/core';
import { CldElement } from '../../base/cld-element.js';
import { shortcutKey } from '../../base/keys.js';
import { playIfAllowed } from '../../base/play-if-allowed.js';
import { property, state } from '../../base/property.js';
import { elementId } from '../../base/spellings.js';
import { style } from '../../base/style-directive.js';
import { themeStyles } from '../../base/theme.styles.js';
import { translator } from '../../controllers/localizer.js';
import { linesInGroup, LineWindow } from './line-window.js';
import { lineAt, linesOf, marksIn, type Line } from './lines.js';
import { PlayerLink } from './player-link.js';
import { transcriptStrings, type TranscriptTranslate } from './strings.js';
import { transcriptStyles } from './transcript.styles.js';

const stepsByKey: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/**
 * The captions of a player as a text to read and search. It follows what is being said, and a click on a line plays from
 * there.
 *
 * @tag cld-transcript
 * @fires {CldErrorEvent} cld-error - `for` names no player.
 * @csspart frame - All of it.
 * @csspart search - The search field.
 * @csspart status - The number of lines that were found, or that there is no transcript.
 * @csspart list - The lines, which scroll.
 * @csspart cue - Each line.
 * @csspart current - The line that is being said.
 * @csspart time - A line's time.
 * @csspart match - The words that were searched for.
 * @csspart follow - The button that returns to the line that is being said.
 * @cssprop [--cld-transcript-height=22em] - Its height.
 * @cssstate ready - It has lines.
 * @cssstate failed - It has no player.
 */
export class CldTranscript extends CldElement {
  static override styles = [themeStyles, transcriptStyles];

  /** The ID of a `<cld-video>`, a `<cld-audio>`, a `<cld-playlist>`, or a plain `<video>` or `<audio>`. */
  @property({ converter: elementId }) for?: string | null;
  /** That element itself, in place of its ID. */
  @property({ attribute: false }) player?: HTMLElement | null;

  /** What is searched for, without case or accents. */
  @state() private phrase = '';
  /** False while the reader has scrolled away from the line that is being said. */
  @state() private follows = true;
  /** The line that the keyboard is on. */
  @state() private focused?: Line;

  readonly #link = new PlayerLink(this);
  readonly #window = new LineWindow(this);
  #source?: { track?: TextTrack; count: number; last?: TextTrackCue };
  #lines: Line[] = [];
  /** The lines that pass the search, and the phrase that they are for. */
  #found = { lines: this.#lines, of: this.#lines, phrase: '' };
  #current?: Line;
  /** The line that has been scrolled to. */
  #followed?: Line;

  protected override willUpdate(): void {
    const error = this.#link.update();
    this.#readLines();
    this.#search();
    this.#current = lineAt(this.#lines, this.#link.player?.currentTime ?? 0);
    if (error) this.fail(error);
    else this.setState(this.#lines.length > 0 ? 'ready' : 'idle');
  }

  protected override render(): TemplateResult {
    const t = translator(this, transcriptStrings);
    const { lines } = this.#found;
    const tabStop = this.#tabStop;
    const groups = Array.from({ length: Math.ceil(lines.length / linesInGroup) }, (_, at) =>
      this.#renderGroup(at, tabStop),
    );
    return html`<div part="frame" role="group" aria-label=${t('transcriptLabel')}>
      <div class="head">
        <input
          class="field"
          part="search"
          type="search"
          aria-label=${t('transcriptSearch')}
          placeholder=${t('transcriptSearch')}
          @input=${this.#onSearch}
        />
        <span part="status" class="muted" role="status">${this.#statusIn(t)}</span>
      </div>
      <div
        part="list"
        tabindex="-1"
        lang=${this.#link.track?.language || nothing}
        @scroll=${this.#onScroll}
        @keydown=${this.#onKey}
      >
        ${groups}
      </div>
      <button
        class="button primary"
        part="follow"
        ?hidden=${this.follows || !this.#current || this.phrase !== ''}
        @click=${this.#onFollowClick}
      >
        ${t('transcriptFollow')}
      </button>
    </div>`;
  }

  protected override updated(): void {
    const line = this.follows && !this.phrase ? this.#current : undefined;
    const row = line === this.#followed ? undefined : this.#rowOf(line);
    this.#followed = line;
    // The list alone moves, and never the page around it.
    if (row && this.#list) this.#list.scrollTop = row.offsetTop - this.#list.clientHeight / 3;
  }

  get #list(): HTMLElement | null {
    return this.renderRoot.querySelector('[part=list]');
  }

  /** The one line that Tab stops at. */
  get #tabStop(): Line | undefined {
    const { lines } = this.#found;
    return [this.focused, this.#current].find((line) => line && lines.includes(line)) ?? lines[0];
  }

  #rowOf(line: Line | undefined): HTMLElement | null {
    return this.renderRoot.querySelector(`[data-line="${this.#found.lines.indexOf(line as Line)}"]`);
  }

  #statusIn(t: TranscriptTranslate): string {
    if (this.#lines.length === 0) return t('transcriptNone');
    return this.phrase ? t('transcriptFound', { count: this.#found.lines.length }) : '';
  }

  #renderGroup(group: number, listTabStop: Line | undefined): TemplateResult {
    const first = group * linesInGroup;
    const lines = this.#found.lines.slice(first, first + linesInGroup);
    const current = lines.find((line) => line === this.#current);
    const tabStop = lines.find((line) => line === listTabStop);
    const shows = this.#window.isNear(group) || Boolean(current ?? tabStop);
    const rows = (): TemplateResult[] => lines.map((line, at) => this.#renderLine(line, first + at, line === tabStop));
    return html`<div data-group=${group} ${style({ height: shows ? '' : this.#window.heightOf(group) })}>
      ${shows ? guard([this.#found, current, tabStop], rows) : nothing}
    </div>`;
  }

  #renderLine(line: Line, index: number, isTabStop: boolean): TemplateResult {
    const { start, text } = line;
    const isCurrent = line === this.#current;
    const marks = marksIn(line, this.phrase);
    const marked = marks.map(
      ([from, to], at) =>
        html`${text.slice(marks[at - 1]?.[1] ?? 0, from)}<mark part="match">${text.slice(from, to)}</mark>`,
    );
    return html`<button
      part="cue ${isCurrent ? 'current' : ''}"
      data-line=${index}
      tabindex=${isTabStop ? 0 : -1}
      aria-current=${isCurrent || nothing}
      @focus=${() => this.#onFocus(line)}
      @click=${() => this.#playFrom(line)}
    >
      <span part="time" class="muted">${formatTime(start, this.#lines.at(-1)?.start)}</span>
      <span dir="auto">${marked}${text.slice(marks.at(-1)?.[1] ?? 0)}</span>
    </button>`;
  }

  /** A stream adds its cues as it plays. */
  #readLines(): void {
    const { track } = this.#link;
    const count = track?.cues?.length ?? 0;
    const last = track?.cues?.[count - 1];
    const known = this.#source;
    if (known && known.track === track && known.count === count && known.last === last) return;
    if (known?.track !== track) this.follows = true;
    this.#source = { track, count, last };
    this.#lines = linesOf(track?.cues ?? []);
  }

  #search(): void {
    const { phrase } = this;
    if (this.#found.of === this.#lines && this.#found.phrase === phrase) return;
    const lines = phrase ? this.#lines.filter((line) => marksIn(line, phrase).length > 0) : this.#lines;
    this.#found = { lines, of: this.#lines, phrase };
    this.#window.forgetHeights();
  }

  #playFrom({ start }: Line): void {
    const { player } = this.#link;
    if (!player) return;
    player.currentTime = start;
    this.follows = true;
    void playIfAllowed(player);
    this.requestUpdate();
  }

  #onFocus(line: Line): void {
    this.focused = line;
  }

  #onSearch(event: Event): void {
    // It is no input of the page's form.
    event.stopPropagation();
    this.phrase = searchable((event.target as HTMLInputElement).value.trim()).folded;
    this.follows = true;
    this.focused = undefined;
    this.#list?.scrollTo(0, 0);
  }

  #onScroll(): void {
    const list = this.#list;
    const row = this.#rowOf(this.#current);
    if (!list || !row || this.phrase) return;
    const top = row.offsetTop - list.scrollTop;
    this.follows = top > -row.offsetHeight && top < list.clientHeight;
    // A reader who scrolls back to it is not thrown about.
    if (this.follows) this.#followed = this.#current;
  }

  /** The button goes, so the focus moves on to the line. */
  async #onFollowClick(): Promise<void> {
    this.follows = true;
    await this.updateComplete;
    this.#rowOf(this.#current)?.focus({ preventScroll: true });
  }

  async #onKey(event: KeyboardEvent): Promise<void> {
    const step = stepsByKey[shortcutKey(event)];
    if (!step) return;
    event.preventDefault();
    const { lines } = this.#found;
    this.focused = lines[clamp(lines.indexOf(this.#tabStop as Line) + step, 0, lines.length - 1)];
    await this.updateComplete;
    this.#rowOf(this.focused)?.focus();
  }
}

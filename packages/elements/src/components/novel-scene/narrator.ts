import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Line } from '@cld-elements/core';
import { Sound } from './sound.js';
import { Typewriter } from './typewriter.js';

const defaultSpeed = 40;

/** Tells a line: types it, voices it, plays its music, and announces it to screen readers. */
export class Narrator implements ReactiveController {
  readonly #typewriter = new Typewriter(() => this.scene.requestUpdate());
  readonly #music: Sound;
  readonly #voice: Sound;
  #line?: Line;

  constructor(
    private readonly scene: ReactiveElement & { speed?: number | null; muted?: boolean },
    onFailure: (error: unknown) => void,
  ) {
    scene.addController(this);
    this.#music = new Sound(scene, onFailure);
    this.#music.audio.loop = true;
    this.#music.audio.volume = 0.5;
    this.#voice = new Sound(scene, onFailure);
    this.#voice.audio.addEventListener('ended', () => scene.requestUpdate());
  }

  /** The words as they are typed. */
  get dialogue(): HTMLElement {
    return this.#typewriter.element;
  }

  get isTyping(): boolean {
    return this.#typewriter.isTyping;
  }

  get isSpeaking(): boolean {
    return this.#voice.isPlaying;
  }

  /** Music that is playing already goes on. */
  playMusic({ music }: Line): void {
    this.#music.play(music);
  }

  tell(line: Line, { isSkipping }: { isSkipping: boolean }): void {
    this.#line = { ...line };
    this.#typewriter.type(line.text, isSkipping ? 0 : Number(this.scene.speed ?? defaultSpeed));
    this.#voice.stop();
    if (!isSkipping) this.#voice.play(line.voice);
  }

  finishTyping(): void {
    if (this.isTyping) this.#typewriter.finish();
  }

  stop(): void {
    this.finishTyping();
    this.#music.stop();
    this.#voice.stop();
  }

  renderAnnouncement(): TemplateResult {
    const line = this.#line;
    const words = [line?.speaker, line?.text].filter(Boolean).join(': ');
    // A new node each time, so that a line which repeats the last is read out too.
    const announcement = line ? keyed(line, html`<span dir="auto">${words}</span>`) : nothing;
    return html`<div class="unseen" aria-live="polite">${announcement}</div>`;
  }

  hostUpdate(): void {
    for (const { audio } of [this.#music, this.#voice]) audio.muted = Boolean(this.scene.muted);
  }
}

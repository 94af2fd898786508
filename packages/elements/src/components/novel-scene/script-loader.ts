import {
  CldError,
  codeForStatus,
  decodeScript,
  fail,
  linearStory,
  storyFromText,
  type Line,
  type Story,
} from '@cld-elements/core';
import type { Host } from '../../base/basics.js';

/** The three ways to give a script. The first that is set counts. */
interface Script {
  lines?: readonly Line[] | null;
  ink?: string | null;
  src?: string | null;
}

export interface ScriptHooks {
  /** Another script is being read, or none. */
  onStart(): void;
  onStory(story: Story | undefined): void;
}

async function fetchStory(url: string, signal: AbortSignal): Promise<Story> {
  const response = await fetch(url, { signal }).catch(() =>
    fail('network', `Could not reach ${url}. Check the connection.`),
  );
  const { ok, status } = response;
  if (!ok) throw new CldError(codeForStatus(status), `${url} answered ${status}. Check src.`, status);
  return storyFromText(decodeScript(new Uint8Array(await response.arrayBuffer())));
}

/** Turns a scene's `lines`, `ink` or `src` into a story, whenever one of them changes. */
export class ScriptLoader {
  /** What was last read, or is being read. */
  #script?: Script;
  #pending?: AbortController;

  constructor(private readonly scene: Host & Script) {}

  get isGiven(): boolean {
    const { lines, ink, src } = this.scene;
    return Boolean(lines || ink || src);
  }

  /** Whether the scene has been given another script since the last update. */
  get isStale(): boolean {
    const { lines, ink, src } = this.scene;
    const script = this.#script;
    return !script || script.lines !== lines || script.ink !== ink || script.src !== src;
  }

  update(current: Story | undefined, hooks: ScriptHooks): void {
    if (!this.isStale) return;
    const { lines, ink, src } = this.scene;
    this.cancel();
    this.#script = { lines, ink, src };
    // A framework may hand over an equal list on every render, and the reader should keep their place.
    if (lines && current && JSON.stringify(lines) === JSON.stringify(current.source)) return;
    hooks.onStart();
    this.scene.setState(this.isGiven ? 'loading' : 'idle');
    if (lines) hooks.onStory(linearStory(lines));
    else if (ink) void this.#await(() => storyFromText(ink), hooks);
    else if (src) void this.#await((signal) => fetchStory(src, signal), hooks);
    else hooks.onStory(undefined);
  }

  /** A script that was on its way is read again by the next update. */
  cancel(): void {
    if (!this.#pending) return;
    this.#pending.abort();
    this.#pending = undefined;
    this.#script = undefined;
  }

  /** It stays pending after a failure, so that a scene that leaves the page and comes back tries again. */
  async #await(read: (signal: AbortSignal) => Promise<Story>, hooks: ScriptHooks): Promise<void> {
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    try {
      const story = await read(signal);
      if (signal.aborted) return;
      this.#pending = undefined;
      hooks.onStory(story);
    } catch (error) {
      if (!signal.aborted) this.scene.fail(error);
    }
  }
}

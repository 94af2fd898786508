import type { ReactiveController } from 'lit';
import { toCldError, type CldError, type UploadProgress, type UploadResult } from '@cld-elements/core';
import { emit, emitError } from '../../base/events.js';
import { Admission } from './admission.js';
import {
  entryFor,
  identityOf,
  isActive,
  isHalted,
  isProblem,
  isUnfinished,
  storedEntry,
  type Entry,
  type StoredAsset,
} from './entry.js';
import { loadSendCode, prepareOnIntent } from './send-code.js';
import type { CldUploader } from './uploader.js';

export interface QueueHooks {
  /** A status or the list has changed. */
  onChange(): void;
  /** An entry was removed, or another has taken its place. */
  onDrop(entry: Entry): void;
}

type Matcher = (entry: Entry) => boolean;

const defaultConcurrency = 3;
/** Each chunk reports twenty times a second, and painting all of that takes processor time from the upload. */
const progressInterval = 150;

const unreadableEntry = (name: string): Entry => ({
  name,
  size: 0,
  loaded: 0,
  status: 'checking',
  rejection: { key: 'uploadUnreadable' },
});

/** The list of files, and the order in which they are sent. */
export class UploadQueue implements ReactiveController {
  entries: Entry[] = [];

  /** The entries that have moved since the queue was last at rest. */
  readonly #batch = new Set<Entry>();
  readonly #admission: Admission;
  #waiters: (() => void)[] = [];
  #progressShownAt = -Infinity;

  constructor(
    private readonly host: CldUploader,
    private readonly hooks: QueueHooks,
  ) {
    this.#admission = new Admission(host, {
      entries: () => this.entries,
      drop: (matches) => this.#drop(matches),
      onSettled: () => this.advance(),
      onRejected: (entry, error) => queueMicrotask(() => this.#report(entry, error)),
    });
    host.addController(this);
    prepareOnIntent(host);
  }

  add(files: (File | string)[], unreadable: string[] = []): Entry[] {
    const { host } = this;
    const added = [...files.map(entryFor), ...unreadable.map(unreadableEntry)];
    if (!host.multiple && added.length > 0) this.#drop(isProblem);
    this.entries = [...this.entries, ...added];

    for (const entry of added) {
      entry.siblings = added;
      this.#batch.add(entry);
      this.#admission.check(entry);
    }
    this.advance();
    return added;
  }

  /** Adds what the user has picked, less what is in the list already. Returns the entries that were. */
  addPicked(files: (File | string)[], unreadable?: string[]): Entry[] {
    // A single picture is picked again in order to crop it anew, and then replaces itself.
    const mayRepeat = this.host.crop && !this.host.multiple;
    const picked = new Set(mayRepeat ? [] : files.map(identityOf));
    const isPicked = ({ identity = '' }: Entry): boolean => picked.has(identity);
    // Picking a file again is also a way to try it again.
    this.#drop((entry) => entry.status === 'rejected' && isPicked(entry));
    const known = this.entries.filter(isPicked);
    const listed = new Set(known.map(({ identity }) => identity));
    this.add(
      files.filter((file) => !listed.has(identityOf(file))),
      unreadable,
    );
    this.requeue((entry) => entry.status === 'failed' && isPicked(entry));
    return known;
  }

  /** Puts an entry at an index, or at the nearer end of the list. */
  move(entry: Entry, index: number): void {
    if (!this.entries.includes(entry)) return;
    this.entries = this.entries.filter((other) => other !== entry).toSpliced(Math.max(0, index), 0, entry);
    this.hooks.onChange();
  }

  /** Makes these the assets that are already uploaded. Files that are not yet stay in the list. */
  setStored(assets: StoredAsset[]): void {
    const stored = assets.map(
      (asset) => this.entries.find(({ publicId }) => publicId === asset.publicId) ?? storedEntry(asset),
    );
    this.entries = [...new Set(stored), ...this.entries.filter(({ status }) => status !== 'done')];
  }

  /** Queues the pending entries, and resolves when nothing is moving any more. */
  start(): Promise<void> {
    for (const entry of this.entries) entry.intent ??= 'queued';
    const ended = new Promise<void>((resolve) => this.#waiters.push(resolve));
    this.requeue(({ status }) => status === 'pending');
    return ended;
  }

  requeue(matches: Matcher): void {
    for (const entry of this.entries.filter(matches)) {
      if (entry.intent) entry.intent = 'queued';
      if (!isHalted(entry)) continue;
      entry.status = 'queued';
      entry.error = undefined;
      this.#batch.add(entry);
    }
    this.advance();
  }

  pause(matches: Matcher): void {
    for (const entry of this.entries.filter(matches)) {
      if (entry.status === 'checking') entry.intent = 'paused';
      else if (isActive(entry)) this.#stop(entry, 'paused');
    }
    this.advance();
  }

  remove(matches: Matcher): void {
    this.#drop(matches);
    this.advance();
  }

  /** Starts what there is room for. Off the page nothing runs, and what was running waits in the queue. */
  advance(): void {
    const { isConnected, concurrency } = this.host;
    const running = this.entries.filter(({ status }) => status === 'uploading');
    if (isConnected) {
      const room = Math.max(1, Number(concurrency) || defaultConcurrency) - running.length;
      const queued = this.entries.filter(({ status }) => status === 'queued');
      for (const entry of queued.slice(0, Math.max(0, room))) void this.#send(entry);
    } else {
      for (const entry of running) this.#stop(entry, 'queued');
    }
    this.hooks.onChange();

    const isAtRest = !this.entries.some(isActive);
    if (isAtRest || !isConnected) {
      for (const resolve of this.#waiters.splice(0)) resolve();
    }
    if (isAtRest && !this.entries.some(({ status }) => status === 'paused')) this.#endBatch();
  }

  hostConnected(): void {
    this.advance();
  }

  hostDisconnected(): void {
    // A move has finished by then, and does not interrupt anything.
    queueMicrotask(() => this.advance());
  }

  #endBatch(): void {
    const batch = [...this.#batch];
    const results = batch.flatMap(({ status, result }) => (status === 'done' && result ? result : []));
    const failed = batch.filter(isProblem);
    this.#batch.clear();
    if (results.length + failed.length > 0) queueMicrotask(() => emit(this.host, 'cld-queue-end', { results, failed }));
  }

  #drop(matches: Matcher): void {
    const dropped = new Set(this.entries.filter(matches));
    this.entries = this.entries.filter((entry) => !dropped.has(entry));
    for (const entry of dropped) {
      if (isUnfinished(entry)) this.#stop(entry, 'paused');
      this.#batch.delete(entry);
      entry.dropRecord?.();
      this.hooks.onDrop(entry);
    }
  }

  #stop(entry: Entry, status: 'paused' | 'queued'): void {
    entry.running?.abort();
    entry.running = undefined;
    entry.waiting = undefined;
    entry.status = status;
  }

  #report(item: Entry, error: CldError): void {
    const { code, message, status } = error;
    emit(this.host, 'cld-upload-error', { item, code, message, status });
    emitError(this.host, error);
  }

  async #send(item: Entry): Promise<void> {
    item.running = new AbortController();
    item.status = 'uploading';
    const { signal } = item.running;
    const onProgress = (progress: UploadProgress): void => {
      if (!signal.aborted) this.#onProgress(item, progress);
    };
    // Listeners may change the queue, so they run after the caller has finished with it.
    await Promise.resolve();
    try {
      signal.throwIfAborted();
      emit(this.host, 'cld-upload-start', { item });
      const { sendEntry } = await loadSendCode(this.host, item, { signal, onProgress });
      signal.throwIfAborted();
      const result = await sendEntry(this.host, item, { signal, onProgress });
      signal.throwIfAborted();
      this.#onSuccess(item, result);
    } catch (thrown) {
      if (signal.aborted) return;
      this.#onFailure(item, toCldError(thrown));
    }
    this.advance();
  }

  #onProgress(item: Entry, progress: UploadProgress): void {
    const { loaded, total, waiting } = progress;
    const isNews = waiting !== item.waiting || loaded === total;
    item.loaded = loaded;
    item.waiting = waiting;
    item.pace?.note(loaded, performance.now());
    if (isNews || performance.now() - this.#progressShownAt > progressInterval) {
      this.#progressShownAt = performance.now();
      this.host.requestUpdate();
    }
    emit(this.host, 'cld-upload-progress', { item, ...progress });
  }

  #onSuccess(item: Entry, result: UploadResult): void {
    item.status = 'done';
    item.publicId = result.public_id;
    item.size = result.bytes;
    item.loaded = result.bytes;
    // Only now does a single file give up its place, so that a failed replacement loses nothing.
    if (!this.host.multiple) this.#drop((other) => other !== item && other.status === 'done');
    this.hooks.onChange();
    emit(this.host, 'cld-upload-success', { item, result });
  }

  #onFailure(item: Entry, error: CldError): void {
    item.status = 'failed';
    item.error = error;
    item.waiting = undefined;
    this.hooks.onChange();
    this.#report(item, error);
  }
}

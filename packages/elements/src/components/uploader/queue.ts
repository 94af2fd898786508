import { CldError, formatBytes, toCldError } from '@cld-elements/core';
import { emit } from '../../base/events.js';
import { entryFor, isActive, isProblem, isUnfinished, type Entry, type Rejection } from './entry.js';
import { inspect, inspectPixels, needsPixels, type Limits } from './inspection.js';
import { dropRecord } from './resume-records.js';
import { sendEntry, type SendOptions } from './send-entry.js';
import { uploaderStrings } from './strings.js';

export interface QueueHost extends HTMLElement, Limits {
  multiple?: boolean;
  manual?: boolean;
  maxFiles?: number | null;
  concurrency?: number | null;
}

export interface QueueHooks {
  optionsFor(entry: Entry): Omit<SendOptions, 'signal'>;
  /** A status or the list has changed. */
  onChange(): void;
  onProgress(): void;
}

/** The limit in a rejection, as it is shown. */
export const limitOf = ([key, limit = 0]: Rejection, language: string): string | number =>
  key === 'uploadTooLarge' ? formatBytes(limit, language) : limit;

/** The list of files, and the order in which they are checked and sent. */
export class UploadQueue {
  entries: Entry[] = [];

  /** The entries that have moved since the queue was last at rest. */
  readonly #batch = new Set<Entry>();
  #waiters: (() => void)[] = [];
  #inspecting = Promise.resolve();
  /** When progress was last shown. */
  #shownAt = -Infinity;

  constructor(
    private readonly host: QueueHost,
    private readonly hooks: QueueHooks,
  ) {}

  add(files: (File | string)[], unreadable: string[] = []): Entry[] {
    const { host } = this;
    const added = files.map(entryFor);
    for (const entry of added) Object.assign(entry, { rejection: inspect(entry, host), siblings: added });
    for (const name of unreadable)
      added.push({ name, size: 0, loaded: 0, status: 'checking', rejection: ['uploadUnreadable'] });
    if (!host.multiple && added.length) this.#drop(isProblem);
    this.entries = [...this.entries, ...added];

    for (const entry of added) {
      this.#batch.add(entry);
      if (entry.rejection || !needsPixels(entry, host)) this.#admit(entry);
      // One at a time, since each decoded photo takes tens of megabytes.
      else this.#inspecting = this.#inspecting.then(() => this.#inspect(entry));
    }
    this.advance();
    return added;
  }

  /** Queues the pending entries, and resolves when nothing is moving any more. */
  start(): Promise<void> {
    for (const entry of this.entries) entry.intent ??= 'queued';
    const ended = new Promise<void>((resolve) => this.#waiters.push(resolve));
    this.requeue(({ status }) => status === 'pending');
    return ended;
  }

  requeue(matches: (entry: Entry) => boolean): void {
    for (const entry of this.entries) if (entry.intent && matches(entry)) entry.intent = 'queued';
    for (const entry of this.entries.filter((each) => /^(pending|paused|failed)$/.test(each.status) && matches(each))) {
      Object.assign(entry, { status: 'queued', error: undefined });
      this.#batch.add(entry);
    }
    this.advance();
  }

  pause(matches: (entry: Entry) => boolean): void {
    for (const entry of this.entries.filter(matches)) {
      if (entry.status === 'checking') entry.intent = 'paused';
      else if (isActive(entry)) this.#stop(entry, 'paused');
    }
    this.advance();
  }

  remove(matches: (entry: Entry) => boolean): void {
    this.#drop(matches);
    this.advance();
  }

  /** Starts what there is room for. Off the page nothing runs, and what was running waits in the queue. */
  advance(): void {
    const { host } = this;
    const running = this.entries.filter(({ status }) => status === 'uploading');
    if (!host.isConnected) for (const entry of running) this.#stop(entry, 'queued');
    const room = host.isConnected ? Math.max(1, Number(host.concurrency) || 3) - running.length : 0;
    const starting = this.entries.filter(({ status }) => status === 'queued').slice(0, Math.max(0, room));
    for (const entry of starting) void this.#send(entry);
    this.hooks.onChange();

    const resting = !this.entries.some(isActive);
    if (resting || !host.isConnected) for (const resolve of this.#waiters.splice(0)) resolve();
    if (resting && !this.entries.some(({ status }) => status === 'paused')) {
      const batch = [...this.#batch];
      const results = batch.flatMap(({ status, result }) => (status === 'done' && result ? result : []));
      const failed = batch.filter(isProblem);
      this.#batch.clear();
      if (results.length || failed.length) queueMicrotask(() => emit(host, 'cld-queue-end', { results, failed }));
    }
  }

  #drop(matches: (entry: Entry) => boolean): void {
    const dropped = new Set(this.entries.filter(matches));
    this.entries = this.entries.filter((entry) => !dropped.has(entry));
    for (const entry of dropped) {
      if (isUnfinished(entry)) this.#stop(entry, 'paused');
      this.#batch.delete(entry);
      dropRecord(entry.recordKey);
    }
  }

  #stop(entry: Entry, status: 'paused' | 'queued'): void {
    entry.running?.abort();
    Object.assign(entry, { status, running: undefined, waiting: undefined });
  }

  async #inspect(entry: Entry): Promise<void> {
    if (entry.status === 'checking') entry.rejection = await inspectPixels(entry, this.host);
    if (entry.status !== 'checking') return;
    this.#admit(entry);
    this.advance();
  }

  /** Only a file that has passed every check takes up a place, or without `multiple` takes an unfinished file's. */
  #admit(entry: Entry): void {
    const { multiple, maxFiles, manual } = this.host;
    const limit = multiple ? maxFiles : 1;
    const rivals = !limit ? [] : multiple ? this.entries : (entry.siblings ?? []);
    if (limit && rivals.filter(({ status }) => !/^(checking|rejected)$/.test(status)).length >= limit) {
      entry.rejection ??= ['uploadTooMany', limit];
    }
    const { rejection, intent = manual ? 'pending' : 'queued' } = entry;
    if (!rejection && !multiple) this.#drop((other) => other.status !== 'checking' && isUnfinished(other));
    entry.status = rejection ? 'rejected' : intent;
    if (!rejection) return;
    const reason = uploaderStrings[rejection[0]].replace('{limit}', `${limitOf(rejection, 'en')}`);
    const error = (entry.error = new CldError('invalid-file', `${entry.name}: ${reason}`));
    queueMicrotask(() => this.#report(entry, error));
  }

  #report(item: Entry, { code, message, status }: CldError): void {
    emit(this.host, 'cld-upload-error', { item, code, message, status });
    emit(this.host, 'cld-error', { code, message, status });
  }

  async #send(item: Entry): Promise<void> {
    const { host, hooks } = this;
    const { signal } = (item.running = new AbortController());
    item.status = 'uploading';
    // Listeners may change the queue, so they run after the caller has finished with it.
    await Promise.resolve();
    try {
      signal.throwIfAborted();
      emit(host, 'cld-upload-start', { item });
      const result = await sendEntry(item, this.entries, {
        ...hooks.optionsFor(item),
        signal,
        onProgress: (progress) => {
          if (signal.aborted) return;
          const { loaded, total, waiting } = progress;
          const urgent = waiting !== item.waiting || loaded === total;
          Object.assign(item, { loaded, waiting });
          // Each chunk reports twenty times a second, and painting all of that takes processor time from the upload.
          if (urgent || performance.now() - this.#shownAt > 150) {
            this.#shownAt = performance.now();
            hooks.onProgress();
          }
          emit(host, 'cld-upload-progress', { item, ...progress });
        },
      });
      signal.throwIfAborted();
      Object.assign(item, { status: 'done', publicId: result.public_id, size: result.bytes, loaded: result.bytes });
      // Only now does a single file give up its place, so that a failed replacement loses nothing.
      if (!host.multiple) this.#drop((other) => other !== item && other.status === 'done');
      hooks.onChange();
      emit(host, 'cld-upload-success', { item, result });
    } catch (thrown) {
      if (signal.aborted) return;
      const error = toCldError(thrown);
      Object.assign(item, { status: 'failed', error, waiting: undefined });
      hooks.onChange();
      this.#report(item, error);
    }
    this.advance();
  }
}

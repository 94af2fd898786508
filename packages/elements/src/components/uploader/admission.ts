import type { ReactiveElement } from 'lit';
import { CldError, toCldError } from '@cld-elements/core';
import { isUnfinished, limitOf, type Entry, type Rejection } from './entry.js';
import {
  askValidator,
  inspect,
  inspectContents,
  needsContents,
  needsCrop,
  type Limits,
  type Validator,
} from './inspection.js';
import { uploaderStrings } from './strings.js';

interface AdmissionHost extends ReactiveElement, Limits {
  multiple?: boolean;
  manual?: boolean;
  maxFiles?: number | null;
  validate?: Validator | null;
}

/** What the checks need of the list. */
export interface AdmissionHooks {
  entries(): Entry[];
  drop(matches: (entry: Entry) => boolean): void;
  /** A check that took time has ended. */
  onSettled(): void;
  onRejected(entry: Entry, error: CldError): void;
}

function errorFor({ name }: Entry, rejection: Rejection): CldError {
  const { key, words, cause } = rejection;
  const reason = words ?? uploaderStrings[key].replace('{limit}', `${limitOf(rejection, 'en')}`);
  const detail = cause === undefined ? '' : ` validate() threw: ${toCldError(cause).message}`;
  return new CldError('invalid-file', `${name}: ${reason}${detail}`);
}

/** Takes a new entry through its checks, from `checking` to `rejected` or to its place in the queue. */
export class Admission {
  #inspecting = Promise.resolve();

  constructor(
    private readonly host: AdmissionHost,
    private readonly hooks: AdmissionHooks,
  ) {}

  check(entry: Entry): void {
    entry.rejection ??= inspect(entry, this.host);
    if (entry.rejection || !needsContents(entry, this.host)) this.#validate(entry);
    // One at a time, since each decoded photo takes tens of megabytes.
    else this.#inspecting = this.#inspecting.then(() => this.#inspect(entry));
  }

  async #inspect(entry: Entry): Promise<void> {
    // Nobody should crop a picture that there is no room for.
    const noRoom = needsCrop(entry, this.host) ? this.#checkCount(entry) : undefined;
    const verdict = entry.status === 'checking' ? (noRoom ?? (await inspectContents(entry, this.host))) : undefined;
    // It may have been removed, before its turn or during it.
    if (entry.status !== 'checking') return;
    if (verdict === 'cancelled') {
      this.hooks.drop((other) => other === entry);
    } else {
      entry.rejection = verdict;
      this.#validate(entry);
    }
    this.hooks.onSettled();
  }

  /** The page's own check comes last. Each file waits for its own answer alone. */
  #validate(entry: Entry): void {
    const { validate } = this.host;
    if (entry.rejection || !validate || !(entry.file instanceof File)) return this.#admit(entry);
    void askValidator(entry.file, validate).then((rejection) => {
      if (entry.status !== 'checking') return;
      entry.rejection = rejection;
      this.#admit(entry);
      this.hooks.onSettled();
    });
  }

  /** Only a file that has passed every check takes up a place, or without `multiple` takes an unfinished file's. */
  #admit(entry: Entry): void {
    const { multiple, manual } = this.host;
    entry.rejection ??= this.#checkCount(entry);
    if (entry.rejection) {
      const error = errorFor(entry, entry.rejection);
      entry.status = 'rejected';
      entry.error = error;
      return this.hooks.onRejected(entry, error);
    }
    if (!multiple) this.hooks.drop((other) => other.status !== 'checking' && isUnfinished(other));
    entry.status = entry.intent ?? (manual ? 'pending' : 'queued');
  }

  /** A single file may replace an earlier one, and competes only with those that were added together with it. */
  #checkCount({ siblings = [] }: Entry): Rejection | undefined {
    const { multiple, maxFiles } = this.host;
    const limit = multiple ? maxFiles : 1;
    if (!limit) return undefined;
    const rivals = multiple ? this.hooks.entries() : siblings;
    const admitted = rivals.filter(({ status }) => status !== 'checking' && status !== 'rejected');
    return admitted.length >= limit ? { key: 'uploadTooMany', limit } : undefined;
  }
}

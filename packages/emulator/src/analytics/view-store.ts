import { readdir } from 'node:fs/promises';
import { readJson, type DataFolder } from '../store/data-folder.js';
import type { Beacon } from './beacon.js';
import type { ViewRow } from './view-row.js';

/** Every beacon, in order of arrival. A repeated one is kept too, so that a test can see a view counted twice. */
export class ViewStore {
  /** By the number in the file's name, which never changes and so can order pages. */
  readonly #beacons = new Map<number, Beacon>();
  #next = 0;
  /** Rows that were added by hand. They are not stored. */
  readonly given: ViewRow[] = [];

  private constructor(private readonly folder: DataFolder) {}

  static async open(folder: DataFolder): Promise<ViewStore> {
    const store = new ViewStore(folder);
    const names = (await readdir(folder.path('views'))).filter((name) => /^\d+\.json$/.test(name));
    for (const number of names.map((name) => parseInt(name)).sort((a, b) => a - b)) {
      const beacon = await readJson<Beacon>(folder.path('views', `${number}.json`));
      if (beacon) store.#beacons.set(number, beacon);
      store.#next = number + 1;
    }
    return store;
  }

  async add(beacon: Beacon): Promise<void> {
    const number = this.#next;
    this.#next += 1;
    await this.folder.writeJson(this.folder.path('views', `${number}.json`), beacon);
    this.#beacons.set(number, beacon);
  }

  numbered(): [number, Beacon][] {
    return [...this.#beacons].sort(([a], [b]) => a - b);
  }

  /** Copies of the beacons whose JSON contains the text. */
  matching(text = ''): Beacon[] {
    return this.numbered().flatMap(([, beacon]) =>
      JSON.stringify(beacon).includes(text) ? structuredClone(beacon) : [],
    );
  }
}

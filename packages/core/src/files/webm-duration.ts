// A browser writes a WebM recording as a live stream, whose header has no duration. Such a file cannot be sought.

const ids = {
  header: 0x1a45dfa3,
  segment: 0x18538067,
  info: 0x1549a966,
  duration: 0x4489,
  cluster: 0x1f43b675,
  timestamp: 0xe7,
  blockGroup: 0xa0,
  block: 0xa1,
  simpleBlock: 0xa3,
};

/** The walk goes into these, and over all others. A live stream does not say how long the first two are. */
const containers = new Set([ids.segment, ids.cluster, ids.blockGroup, ids.info]);

/** A long recording is read this much at a time, and never held whole. */
const windowSize = 4_000_000;
/** Enough for any element's ID and size, and for the start of its contents. */
const headLength = 32;

/** In milliseconds, which browsers count in. A longer gap is a page that was busy, and no frame's own length. */
const longestFrame = 100;

interface Part {
  id: number;
  /** Where the element starts, and where its contents do. */
  start: number;
  contents: number;
  size: number;
  /** The first bytes of its contents. */
  head: Uint8Array;
}

const numberIn = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => sum * 256 + byte, 0);

/** A number of variable length has as many bytes as it takes to reach the first bit that is set. */
const lengthOf = (firstByte = 0): number => Math.clz32(firstByte) - 23;

function partAt(bytes: Uint8Array, start: number): Part {
  const idLength = lengthOf(bytes[0]);
  const sizeLength = lengthOf(bytes[idLength]);
  const skipped = idLength + sizeLength;
  const sizeBytes = bytes.slice(idLength, skipped);
  sizeBytes[0] = (sizeBytes[0] ?? 0) & (0xff >> sizeLength);
  const size = numberIn(sizeBytes);
  const id = numberIn(bytes.subarray(0, idLength));
  return { id, start, contents: start + skipped, size, head: bytes.slice(skipped, skipped + size) };
}

async function* partsOf(file: Blob): AsyncGenerator<Part> {
  let loaded = new Uint8Array();
  let loadedFrom = 0;
  for (let at = 0; at < file.size;) {
    if (Math.min(at + headLength, file.size) > loadedFrom + loaded.length) {
      loadedFrom = at;
      loaded = new Uint8Array(await file.slice(at, at + windowSize).arrayBuffer());
    }
    const part = partAt(loaded.subarray(at - loadedFrom, at - loadedFrom + headLength), at);
    // Any other format starts otherwise.
    if (at === 0 && part.id !== ids.header) return;
    yield part;
    at = part.contents + (containers.has(part.id) ? 0 : part.size);
  }
}

/** When the last frame or sound ends, in the file's own units. Each is taken to last as long as the one before it. */
class Timeline {
  #clusterTime = 0;
  readonly #latest = new Map<number, number>();
  end = 0;

  note({ id, head }: Part): void {
    if (id === ids.timestamp) this.#clusterTime = numberIn(head);
    if (id !== ids.simpleBlock && id !== ids.block) return;
    const trackLength = lengthOf(head[0]);
    if (head.length < trackLength + 2) return;
    const track = numberIn(head.subarray(0, trackLength));
    const time = this.#clusterTime + new DataView(head.buffer).getInt16(trackLength);
    const before = this.#latest.get(track) ?? time;
    this.#latest.set(track, time);
    this.end = Math.max(this.end, time + Math.min(longestFrame, Math.max(1, time - before)));
  }
}

function durationElement(duration: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array([0x44, 0x89, 0x88, ...new Uint8Array(8)]);
  new DataView(bytes.buffer).setFloat64(3, duration);
  return bytes;
}

/** The ID of the header's `Info`, and a size of eight bytes. */
function infoStart(size: number): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(12));
  view.setUint32(0, ids.info);
  view.setUint8(4, 1);
  view.setUint32(8, size);
  return new Uint8Array(view.buffer);
}

/** A WebM or Matroska recording with its duration in its header. Any other file, or one that has it, is given back. */
export async function withDuration(file: File): Promise<File> {
  const timeline = new Timeline();
  let info: Part | undefined;
  let stated: Part | undefined;
  for await (const part of partsOf(file)) {
    if (part.id === ids.info) info = part;
    if (part.id === ids.duration) stated = part;
    // Firefox writes a duration of 0.
    if (stated?.head.some(Boolean)) return file;
    timeline.note(part);
  }
  if (!info || !timeline.end) return file;

  const infoEnd = info.contents + info.size;
  const before = file.slice(info.contents, stated?.start ?? infoEnd);
  const after = file.slice(stated ? stated.contents + stated.size : infoEnd, infoEnd);
  const contents = new Blob([before, durationElement(timeline.end), after]);
  const pieces = [file.slice(0, info.start), infoStart(contents.size), contents, file.slice(infoEnd)];
  return new File(pieces, file.name, { type: file.type, lastModified: file.lastModified });
}

// What `remember` stores. docs/video.md has both formats.

export interface Preferences {
  volume?: number;
  muted?: boolean;
  speed?: number;
  /** The language or the label of the captions that show. It is empty for none. */
  captions?: string;
  captionSize?: number;
  captionBackground?: number;
}

type Position = [asset: string, seconds: number];

const version = 1;
const preferencesKey = 'cld-elements:player';
const positionsKey = 'cld-elements:positions';
const mostPositions = 500;

/** Storage can be blocked or corrupt. The player then works as if nothing had been kept. */
function read(key: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(localStorage.getItem(key) ?? '{}'));
  } catch {
    return {};
  }
}

function readKnown(key: string): Record<string, unknown> {
  const record = read(key);
  return record.version === version ? record : {};
}

function write(key: string, record: object): void {
  // Another page of the site may run a later release.
  if (Number(read(key).version) > version) return;
  try {
    localStorage.setItem(key, JSON.stringify({ ...record, version }));
  } catch {
    // Blocked or full, and so not kept.
  }
}

const within = (value: unknown, least: number, most: number): number | undefined =>
  typeof value === 'number' && value >= least && value <= most ? value : undefined;

export function readPreferences(): Preferences {
  const { volume, muted, speed, captions, captionSize, captionBackground } = readKnown(preferencesKey);
  return {
    volume: within(volume, 0, 1),
    muted: typeof muted === 'boolean' ? muted : undefined,
    // Chromium throws for any other.
    speed: within(speed, 1 / 16, 16),
    captions: typeof captions === 'string' ? captions : undefined,
    captionSize: within(captionSize, 0.25, 4),
    captionBackground: within(captionBackground, 0, 1),
  };
}

export const changePreferences = (change: Preferences): void =>
  write(preferencesKey, { ...readPreferences(), ...change });

function readPositions(): Position[] {
  const { positions } = readKnown(positionsKey);
  const isPosition = (entry: unknown): boolean => Array.isArray(entry) && within(entry[1], 0, 1e9) !== undefined;
  return Array.isArray(positions) ? positions.filter(isPosition) : [];
}

export const readPosition = (asset: string): number => readPositions().find(([name]) => name === asset)?.[1] ?? 0;

/** With 0, forgets it. The latest come last, and the oldest make room. */
export function writePosition(asset: string, seconds: number): void {
  const others = readPositions().filter(([name]) => name !== asset);
  const positions = seconds > 0 ? [...others, [asset, Math.round(seconds * 10) / 10]] : others;
  write(positionsKey, { positions: positions.slice(-mostPositions) });
}

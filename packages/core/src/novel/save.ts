import { fail } from '../error.js';
import type { Story } from './story.js';

/** A reader's place, as plain JSON. */
export interface NovelSave {
  version: 1;
  /** The story's ID, or a hash of its script. */
  story: string;
  index: number;
  choices: number[];
  seed: number;
}

const hashes = new WeakMap<Story, string>();

/** FNV-1a of the script. It is part of the save format, so it must not change. */
function nameOf(story: Story, storyId?: string | null): string {
  if (storyId) return storyId;
  if (!hashes.has(story)) {
    const text = JSON.stringify(story.source);
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hashes.set(story, `#${(hash >>> 0).toString(16)}`);
  }
  return hashes.get(story) ?? '';
}

export const saveOf = (story: Story, index: number, storyId?: string | null): NovelSave => ({
  version: 1,
  story: nameOf(story, storyId),
  index,
  ...story.path,
});

/** The story and the line that a save, or its JSON, stands for. It throws, changing nothing, if the save cannot be used. */
export function restored(story: Story, given: unknown, storyId?: string | null): [Story, index: number] {
  const refuse = (reason: string): never => fail('invalid-save', `The save ${reason}. It has been left as it is.`);
  try {
    if (typeof given === 'string') given = JSON.parse(given.replace(/^\ufeff/, ''));
  } catch {
    refuse('is not JSON');
  }
  const { version, story: name, index, choices, seed } = Object(given) as NovelSave;
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0 && value <= 1e6;
  if (version > 1) refuse(`has format version ${version}, and needs a newer cld-elements`);
  if (version !== 1 || !Array.isArray(choices) || ![index, seed, ...choices].every(isCount)) refuse('is damaged');
  if (name !== nameOf(story, storyId)) refuse('is from another story, or another edition of this one');
  try {
    const replayed = story.replay(choices, seed);
    replayed.readTo(index);
    if (index < replayed.lines.length) return [replayed, index];
  } catch {
    // Its choices lead nowhere now.
  }
  return refuse('no longer fits this story');
}

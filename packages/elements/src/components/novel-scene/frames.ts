import { fail, frameAt, type Line, type Story } from '@cld-elements/core';

/** The attributes that make a scene by themselves, and that a script starts from. */
export interface SceneAttributes {
  backgroundId?: string | null;
  characterId?: string | null;
  speaker?: string | null;
  dialogue?: string | null;
}

/** The lines whose pictures are kept ready, by their distance from the current one, most urgent first. */
const distances = [0, 1, 2, 3, -1];

function readAhead(story: Story, index: number): void {
  try {
    story.readTo(index + Math.max(...distances));
  } catch {
    // A fault further on is reported when the reader gets there.
  }
}

/** The current line and those around it, each with all that is on stage by then. With nothing to show, there are none. */
export function framesAround(index: number, story: Story | undefined, attributes: SceneAttributes): Line[] {
  const { backgroundId, characterId, speaker, dialogue } = attributes;
  if (story) readAhead(story, index);
  else if (!backgroundId && !characterId && !speaker && !dialogue) return [];
  const lines = story?.lines ?? [{ speaker, text: `${dialogue ?? ''}` }];
  if (lines.length === 0) fail('invalid-script', 'The script has no lines.');
  const opening = { background: backgroundId, characters: characterId ? [{ id: characterId }] : [] };
  const indexes = distances.map((distance) => index + distance).filter((each) => lines[each]);
  return indexes.map((each) => frameAt(lines, each, opening));
}

import type { Line } from '@cld-elements/core';
import { CldElement } from '../../base/cld-element.js';
import { declareProperties, flag, number, object, text } from '../../base/properties.js';
import { LazyLoad } from '../../mixins/lazy-load.js';

/** The attributes of `<cld-novel-scene>`, apart from what it does with them. */
export class NovelAttributes extends LazyLoad(CldElement) {
  static {
    declareProperties(this, {
      ...{ cloudName: text, deliveryBase: text, label: text, speaker: text, dialogue: text },
      ...{ backgroundId: text, characterId: text, windowFrameId: text, nextArrowId: text },
      ...{ lines: object, ink: object, src: text, index: number, storyId: text, autosave: text },
      ...{ speed: number, auto: flag, muted: flag },
    });
  }

  /** The Cloudinary product environment. */
  declare cloudName?: string | null;
  /** All that stands before `/image/upload/`, such as the server's proxy. */
  declare deliveryBase?: string | null;
  /** The story's title, for screen readers. */
  declare label?: string | null;
  /** The background's public ID, until a line changes it. */
  declare backgroundId?: string | null;
  /** The public ID of a character at the bottom centre, until a line changes the characters. */
  declare characterId?: string | null;
  /** The public ID of the window's frame, which shows half transparent. */
  declare windowFrameId?: string | null;
  /** The public ID of the arrow. */
  declare nextArrowId?: string | null;
  /** Who speaks, in a scene with no script. */
  declare speaker?: string | null;
  /** What is said there. */
  declare dialogue?: string | null;
  /** A script that plays in order. */
  declare lines?: readonly Line[] | null;
  /** A branching script: Ink's source, or its compiled JSON as text. */
  declare ink?: string | null;
  /** The URL of a script in any of those forms. */
  declare src?: string | null;
  /** The current line, from 0. */
  declare index: number;
  /** Names the story in its saves, so that they outlast edits to the script. */
  declare storyId?: string | null;
  /** A name under which the reader's place is kept in `localStorage`. */
  declare autosave?: string | null;
  /** Characters typed in a second: 40 by default, or 0 for all at once. */
  declare speed?: number | null;
  /** Goes on by itself, after time to read and after the voice has ended. */
  declare auto?: boolean;
  /** Silences the music and the voices. */
  declare muted?: boolean;
}

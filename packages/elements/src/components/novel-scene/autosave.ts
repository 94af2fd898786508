// A reader's place under a name in `localStorage`. Where storage is blocked or full, the story only goes unsaved.
import type { NovelSave } from '@cld-elements/core';

const keyFor = (name: string): string => `cld-elements:novel:${name}`;

export function readAutosave(name: string): string | null {
  try {
    return localStorage.getItem(keyFor(name));
  } catch {
    return null;
  }
}

export function writeAutosave(name: string, save: NovelSave): void {
  try {
    localStorage.setItem(keyFor(name), JSON.stringify(save));
  } catch {
    // The reader can go on all the same.
  }
}

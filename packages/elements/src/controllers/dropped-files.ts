import { isSystemFile } from '@cld-elements/core';

export interface Dropped {
  files: (File | string)[];
  /** The names of what could not be opened. */
  unreadable: string[];
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Chromium hands out 100 entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

async function collect(entry: FileSystemEntry, into: Dropped): Promise<void> {
  try {
    if (entry.isFile) {
      into.files.push(
        await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      );
      return;
    }
    const children = await entriesOf(entry as FileSystemDirectoryEntry);
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    for (const child of children.sort((a, b) => compare(a.name, b.name))) {
      if (!isSystemFile(child.name)) await collect(child, into);
    }
  } catch {
    into.unreadable.push(entry.name);
  }
}

/** The files in a drop or a paste, with folders opened; or else the links in it. Call it during the event. */
export async function droppedFiles(data: DataTransfer): Promise<Dropped> {
  // The browser empties the DataTransfer at the first await.
  const items = [...data.items].flatMap((item) => {
    const entry = item.webkitGetAsEntry();
    return (entry?.isDirectory ? entry : item.getAsFile()) ?? [];
  });
  const text = data.getData('text/uri-list') || data.getData('text/plain');
  const links = text.match(/^https?:\/\/\S+/gim) ?? [];
  const dropped: Dropped = { files: items.length > 0 ? [] : [...links], unreadable: [] };
  for (const item of items) {
    if (item instanceof File) dropped.files.push(item);
    else await collect(item, dropped);
  }
  return dropped;
}

import { CldError, codeForStatus, decodeScript, fail, storyFromText, type Story } from '@cld-elements/core';

export async function fetchStory(url: string, signal: AbortSignal): Promise<Story> {
  const response = await fetch(url, { signal }).catch(() =>
    fail('network', `Could not reach ${url}. Check the connection.`),
  );
  if (!response.ok)
    throw new CldError(
      codeForStatus(response.status),
      `${url} answered ${response.status}. Check src.`,
      response.status,
    );
  return storyFromText(decodeScript(new Uint8Array(await response.arrayBuffer())));
}

/** A named place in `localStorage`. Where storage is blocked or full, the story only goes unsaved. */
export function autosaveSlot(name: string, value?: object): string | null {
  const key = `cld-elements:novel:${name}`;
  try {
    if (value) localStorage.setItem(key, JSON.stringify(value));
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

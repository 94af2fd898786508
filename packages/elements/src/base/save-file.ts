/** Has the browser save a blob under a name. */
export function saveFile(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads the URL some time after the click. The timer holds only that URL, not the element.
  setTimeout(URL.revokeObjectURL, 40_000, href);
}

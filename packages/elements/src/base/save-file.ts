/** Has the browser save a blob under a name. */
export function saveFile(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  const link = document.createElement('a');
  link.href = href;
  link.download = name;
  link.click();
  // Safari reads the URL some time after the click. The timer holds only that URL, not the element.
  setTimeout(URL.revokeObjectURL, 40_000, href);
}

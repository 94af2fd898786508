/** Cancels an image's download and empties it. Outside the page, it then fires `error`. */
export function unloadImage(img: HTMLImageElement): void {
  img.removeAttribute('srcset');
  // Chromium has the document hold on to an image whose `src` is removed, until it next leaves the page. One that has
  // left already would never be collected, nor would the element around it.
  if (img.isConnected) img.removeAttribute('src');
  else img.src = '';
}

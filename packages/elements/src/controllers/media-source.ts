// Giving a URL to an <img>, a <video> or an <audio>, and taking it away, in the ways that every browser follows.

export type Media = HTMLImageElement | HTMLMediaElement;

/** Has an element that failed try again, or try another URL. WebKit would ignore the same one, so it is taken away first. */
export function reload(media: Media, otherUrl?: string): void {
  const srcset = !otherUrl && media.getAttribute('srcset');
  const src = otherUrl ?? media.getAttribute('src');
  media.removeAttribute('srcset');
  media.removeAttribute('src');
  if (srcset) media.setAttribute('srcset', srcset);
  if (src) media.setAttribute('src', src);
}

/** Cancels an element's download, empties it and frees its decoder. An image outside the page then fires `error`. */
export function unload(media: Media): void {
  if (media instanceof HTMLMediaElement) {
    media.removeAttribute('src');
    media.load();
    return;
  }
  media.removeAttribute('srcset');
  // Chromium has the document hold on to an image whose `src` is removed, until it next leaves the page. One that has
  // left already would never be collected, nor would the element around it.
  if (media.isConnected) media.removeAttribute('src');
  else media.src = '';
}

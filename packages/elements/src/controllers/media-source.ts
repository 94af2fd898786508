// Giving a URL to an <img>, a <video> or an <audio>, and taking it away, in the ways that every browser follows.

export type Media = HTMLImageElement | HTMLMediaElement;

/** Has an element that failed try its URL again. WebKit would ignore the same URL, so it is taken away first. */
export function reload(media: Media): void {
  const attributes = ['srcset', 'src'].map((name) => ({ name, value: media.getAttribute(name) }));
  for (const { name } of attributes) media.removeAttribute(name);
  for (const { name, value } of attributes) {
    if (value) media.setAttribute(name, value);
  }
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

/** Starts a video or a sound where nobody waits to hear how that went. */
export async function playIfAllowed(media: Pick<HTMLMediaElement, 'play'>): Promise<void> {
  try {
    await media.play();
  } catch {
    // It was refused or interrupted. A failure to load is reported by whatever loads it.
  }
}

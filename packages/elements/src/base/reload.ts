/** Has an image or a video that failed try its URL again. WebKit would ignore the same URL, so it is taken away first. */
export function reload(media: HTMLElement): void {
  const values = ['srcset', 'src'].map((name) => [name, media.getAttribute(name)] as const);
  for (const [name] of values) media.removeAttribute(name);
  for (const [name, value] of values) if (value) media.setAttribute(name, value);
}

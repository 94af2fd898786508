/**
 * Has an `IntersectionObserver` look ahead by a margin. `scrollMargin` does for scrolling containers what `rootMargin`
 * does for the viewport, and the two would add up there.
 */
export function marginOptions(margin: string): IntersectionObserverInit {
  const name = 'scrollMargin' in IntersectionObserver.prototype ? 'scrollMargin' : 'rootMargin';
  return { [name]: margin };
}

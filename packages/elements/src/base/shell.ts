// A shell is the declarative shadow root that a server sends in a tag, so that its picture shows before any script. The
// element takes that picture over, and removes the rest. `controllers/shells` has the server's side.
import type { ReactiveElement } from '@lit/reactive-element';

/** Of the one element that holds all of a shell. */
export const shellId = 'cld-shell';

export const shellIn = (root: Node): Element | null =>
  root instanceof ShadowRoot ? root.getElementById(shellId) : null;

/** The shadow root with an element's own shell, or with that of the element that renders it. */
export const shellRootOf = (host: ReactiveElement): Node | undefined =>
  [host.renderRoot, host.getRootNode()].find(shellIn);

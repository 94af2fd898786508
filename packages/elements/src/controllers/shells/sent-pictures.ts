import type { ReactiveElement } from '@lit/reactive-element';
import { followWidth, holdWidths } from '../../base/auto-sizes.js';
import { removeShell } from '../../base/remove-shell.js';
import { shellIn, shellRootOf } from '../../base/shell.js';

/** Tells one picture from another by its URL at no width. A server may have signed what the browser has not yet. */
export const pictureKey = (url: string): string => url.replace(/\/s--.+?--\//, '/');

/** The `<img>` that a server has sent for a picture. */
export function findSent(root: Node, url: string): HTMLImageElement | undefined {
  const key = pictureKey(url);
  return [...(shellIn(root)?.querySelectorAll('img') ?? [])].find(({ dataset }) => dataset.sent === key);
}

/** The same, for the host to put into its own shadow root. The shell goes, unless it is another's and has no such picture. */
export function takeSent(host: ReactiveElement, url: string): HTMLImageElement | undefined {
  const root = shellRootOf(host);
  const image = root && findSent(root, url);
  if (!image) {
    removeShell(host.renderRoot);
    return undefined;
  }
  followWidth(image);
  const shell = shellIn(root) as Element;
  // A grid's has the pictures of other tiles too, and without its styles it is hidden.
  const hasOthers = shell.querySelectorAll('img').length > 1;
  const styles = shell.querySelector('style');
  if (hasOthers && styles) holdWidths(shell);
  (hasOthers ? styles : shell)?.remove();
  return image;
}

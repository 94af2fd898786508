import { holdWidths } from './auto-sizes.js';
import { shellIn } from './shell.js';

export function removeShell(root: Node): void {
  const shell = shellIn(root);
  if (!shell) return;
  holdWidths(shell);
  shell.remove();
}

/**
 * Makes a change to what is inside `scope`. Should that take the focus away, the element that had it gets it back, or if
 * it has gone, the one that `findHeir` gives. Otherwise the keyboard would start again from the top of the page.
 */
export function keepFocus(
  scope: Node,
  change: () => void,
  findHeir: () => HTMLElement | null | undefined,
  options?: FocusOptions,
): void {
  const root = scope.getRootNode() as ShadowRoot;
  const focused = scope.contains(root.activeElement ?? null) ? (root.activeElement as HTMLElement) : undefined;
  change();
  if (!focused || root.activeElement) return;
  const heir = focused.isConnected ? focused : findHeir();
  heir?.focus(options);
}

import { rolesByTag } from './generated/roles.js';

/** The element that this one is rendered in, through slots and shadow roots. */
export const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The element itself, or the nearest one around it, that passes a test. */
export function closest(element: Element, test: (node: Element) => boolean): Element | undefined {
  for (let node: Element | undefined = element; node; node = parentOf(node)) {
    if (test(node)) return node;
  }
  return undefined;
}

/** What an element does for those around it. */
export type Role = 'providesSettings' | 'holdsMedia' | 'step' | 'showsImage' | 'playsVideo' | 'spins';

/**
 * An element has a role when it has a member of that name, so a subclass has it under any tag. Until it is defined, its
 * tag has to tell.
 */
export const hasRole = (element: Element, role: Role): boolean =>
  role in element || rolesByTag[element.localName] === role;

/** Calls back whenever a child gets defined whose role its tag does not tell, such as a subclass. */
export function whenChildrenDefined(parent: Element, callback: () => void): void {
  for (const { localName } of parent.querySelectorAll(':scope > :not(:defined)')) {
    if (localName.includes('-') && !rolesByTag[localName]) void customElements.whenDefined(localName).then(callback);
  }
}

/** Whether a press is on something with a use of its own for it, such as a video's controls, and so starts no gesture. */
export const isOnControl = (event: Event): boolean =>
  event
    .composedPath()
    .some((node) => node instanceof Element && node.matches('button, input, select, a, [role=slider]'));

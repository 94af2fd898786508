import { closest, hasRole } from '../base/tree.js';

/** What is in these slots stands in for media that is held back, and so is not held itself. */
const standInSlots = new Set(['pending', 'rejected']);

const isStandIn = (node: Element): boolean => standInSlots.has(node.slot);

const holdsBack = (node: Element & { approved?: boolean }): boolean => hasRole(node, 'holdsMedia') && !node.approved;

/** Whether an element must load nothing, because one around it has not approved its media. */
export function isHeld(host: Element): boolean {
  const decider = closest(host, (node) => isStandIn(node) || holdsBack(node));
  return decider !== undefined && !isStandIn(decider);
}

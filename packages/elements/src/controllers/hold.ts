import { parentOf } from './settings.js';

/** Whether a `<cld-moderation>` holds an element back. It goes by tag name, since that element may not be defined yet. */
export function isHeld(host: Element): boolean {
  let node: (Element & { approved?: boolean }) | undefined = host;
  // What stands in for the media is not held.
  while (node && !/^(pending|rejected)$/.test(node.slot)) {
    if (node.localName === 'cld-moderation' && !node.approved) return true;
    node = parentOf(node);
  }
  return false;
}

/** A value as an attribute's text, if it has one. `false` has none, since `disabled="false"` would disable. */
export function attributeValue(value: unknown): string | undefined {
  if (value === true) return '';
  return typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined;
}

export const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);

/** A list or an object that is written in a template is a new one on every render, and no reason to start over. */
function isSame(one: unknown, other: unknown, depth = 0): boolean {
  if (Object.is(one, other)) return true;
  // The limit ends the walk through data that refers to itself.
  if (!isData(one) || !isData(other) || Array.isArray(one) !== Array.isArray(other) || depth > 8) return false;
  const keys = Object.keys(one);
  return (
    keys.length === Object.keys(other).length &&
    keys.every((key) => key in other && isSame(one[key], other[key], depth + 1))
  );
}

/**
 * Gives an element the props that have changed: as attributes where they can be, and else as properties. React 18 sets
 * no properties, and React 19 skips the attribute of any name that is also a property.
 */
export function writeProps(
  element: HTMLElement,
  attributes: Record<string, string | null>,
  props: Record<string, unknown>,
  previous: Record<string, unknown>,
): void {
  const changed = Object.keys(attributes).filter((name) => !isSame(props[name], previous[name]));
  // Properties without an attribute go last, so that a video's time is a time in its new source.
  const withAttribute = changed.filter((name) => attributes[name]);
  const withoutAttribute = changed.filter((name) => !attributes[name]);
  for (const name of [...withAttribute, ...withoutAttribute]) {
    const attribute = attributes[name];
    const value = props[name];
    const text = attributeValue(value);
    if (attribute && text != null) {
      // What the server sent stays, and with it anything that the user has changed before hydration.
      if (name in previous || element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
    } else {
      if (attribute) element.removeAttribute(attribute);
      Object.assign(element, { [name]: value });
    }
  }
}

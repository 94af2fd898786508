import { splitSyntax } from './syntax.js';

/** Takes parameters, given by URL name, out of a chain. A component that is left empty goes too. */
export function withoutParameters(components: readonly string[], names: readonly string[]): string[] {
  const isKept = (part: string): boolean => !names.some((name) => part.startsWith(`${name}_`));
  return splitSyntax(components.map((component) => component.split(',').filter(isKept).join()));
}

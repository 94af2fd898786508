import { escapeSyntax } from './escape.js';

/** URL syntax, alone or in a list. Empty values are skipped. */
export type Syntax = string | false | null | undefined | readonly Syntax[];

const escapeComponent = (component: string): string =>
  component
    .split(',')
    .map((part) => escapeSyntax(part.trim()))
    .filter(Boolean)
    .join();

/** Splits URL syntax into escaped components, in order. */
export function splitSyntax(syntax: Syntax): string[] {
  if (!syntax) return [];
  if (Array.isArray(syntax)) return syntax.flatMap(splitSyntax);
  return `${syntax}`.split('/').map(escapeComponent).filter(Boolean);
}

/** Writes one component from parameters by URL name, skipping the empty ones. */
export const componentOf = (parameters: Record<string, unknown>): string =>
  Object.entries(parameters)
    .map(([key, value]) => (value ? `${key}_${value}`.replace('#', 'rgb:') : ''))
    .sort()
    .join();

/** A component's parameters by URL name. */
export const parametersOf = (component: string): Record<string, string | undefined> =>
  Object.fromEntries(component.split(',').map((part) => part.split(/_(.*)/)));

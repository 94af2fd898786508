import { escapeSyntax } from './escape.js';

/** URL syntax, alone or in a list. Empty values are skipped. */
export type Syntax = string | false | null | undefined | readonly Syntax[];

/** Splits URL syntax into escaped components, in order. */
export const splitSyntax = (syntax: Syntax): string[] =>
  Array.isArray(syntax)
    ? syntax.flatMap(splitSyntax)
    : `${syntax || ''}`
        .split('/')
        .map((component) =>
          component
            .split(',')
            .map((part) => escapeSyntax(part.trim()))
            .filter(Boolean)
            .join(),
        )
        .filter(Boolean);

/** Writes one component from parameters by URL name, skipping the empty ones. */
export const componentOf = (parameters: Record<string, unknown>): string =>
  Object.entries(parameters)
    .map(([key, value]) => (value ? `${key}_${value}`.replace('#', 'rgb:') : ''))
    .sort()
    .join();

/** A component's parameters by URL name. */
export const parametersOf = (component: string): Record<string, string | undefined> =>
  Object.fromEntries(component.split(',').map((part) => part.split(/_(.*)/)));

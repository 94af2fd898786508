import { createContext, useSyncExternalStore } from 'react';
import type { Outer } from '../wrapper-shell.js';

export const OuterContext = createContext<Outer>({ settings: {} });

const neverChanges = () => (): void => {};

/** True on a server and while its HTML is hydrated. */
export const useIsServerHtml = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );

/* eslint-disable @typescript-eslint/no-explicit-any -- TypeScript accepts no other signature for a mixin. */
import type { ReactiveElement } from '@lit/reactive-element';

export type Constructor<Instance = ReactiveElement> = new (...args: any[]) => Instance;

/** `ReactiveElement` itself is abstract. */
export type AbstractConstructor<Instance = ReactiveElement> = abstract new (...args: any[]) => Instance;

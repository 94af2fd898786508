import type { ReactiveElement } from '@lit/reactive-element';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript accepts no other signature for a mixin.
export type Constructor<Instance = ReactiveElement> = new (...args: any[]) => Instance;

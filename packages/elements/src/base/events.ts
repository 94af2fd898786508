import { toCldError, type ErrorCode, type ViewFilter } from '@cld-elements/core';

export interface CldErrorDetail {
  code: ErrorCode;
  /** The cause and the remedy, in English, for the developer. */
  message: string;
  /** The HTTP status, when a server answered. */
  status?: number;
}

export interface CldLoadDetail {
  /** The URL that loaded. */
  url: string;
}

/** What the user has changed. Each element gives its own field. */
export interface CldChangeDetail {
  /** Of a gallery. */
  index?: number;
  /** Of a comparison. */
  position?: number;
  /** Of a PDF viewer. */
  page?: number;
  /** Of a chroma key. */
  keyColor?: string;
  /** Of video insights. */
  filter?: ViewFilter;
}

export type CldChangeEvent = CustomEvent<CldChangeDetail>;
export type CldErrorEvent = CustomEvent<CldErrorDetail>;
export type CldLoadEvent = CustomEvent<CldLoadDetail>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-change': CldChangeEvent;
    'cld-error': CldErrorEvent;
    'cld-load': CldLoadEvent;
  }
}

type EventName = keyof GlobalEventHandlersEventMap & `cld-${string}`;

/** Fires an event that bubbles out of shadow roots. */
export function emit<Name extends EventName>(
  target: EventTarget,
  name: Name,
  detail: GlobalEventHandlersEventMap[Name]['detail'],
): void {
  target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
}

/** Fires `cld-error`, and leaves the element's state as it is. Visitors are spared the message, so it is logged. */
export function emitError(target: Element, thrown: unknown): void {
  const { code, message, status } = toCldError(thrown);
  console.warn(`<${target.localName}>: ${message}`);
  emit(target, 'cld-error', { code, message, status });
}

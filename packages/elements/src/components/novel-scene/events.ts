import type { Line } from '@cld-elements/core';

export type CldAdvanceEvent = CustomEvent<{ index: number; line: Line }>;
export type CldChoiceEvent = CustomEvent<{ choice: number; text: string }>;
export type CldEndEvent = CustomEvent<{ index: number }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'cld-advance': CldAdvanceEvent;
    'cld-choice': CldChoiceEvent;
    'cld-end': CldEndEvent;
  }
}

import type { Deck } from './deck.js';
import type { AnyPlayer } from './player.js';

/** Has a player's preview run while a pointer is over it or it has the focus. A finger starts none. */
export function previewOnIntent(player: AnyPlayer, deck: Deck): void {
  let isWanted = false;
  function start(): void {
    if (player.preview == null) return;
    isWanted = true;
    void deck.clip?.withExtras((extras) => {
      if (isWanted) extras.startPreview();
    });
  }
  function stop(): void {
    isWanted = false;
    deck.clip?.extras?.stop('preview');
  }
  player.addEventListener('pointerenter', ({ pointerType }) => {
    if (pointerType !== 'touch') start();
  });
  player.addEventListener('focusin', start);
  for (const type of ['pointerleave', 'focusout']) player.addEventListener(type, stop);
  // Either may have come before this code did.
  const isUnderPointer = player.matches(':hover') && !matchMedia('(pointer: coarse)').matches;
  if (isUnderPointer || player.matches(':focus-within')) start();
}

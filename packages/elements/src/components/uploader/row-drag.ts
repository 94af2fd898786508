import { clamp } from '@cld-elements/core';

type Point = { x: number; y: number };

/** A pointer that has moved less than this has clicked. */
const leastDistance = 5;
/** This near to the list's edge, a dragged row scrolls it. */
const edge = 28;
const scrollStep = 8;

const rowsOf = (list: HTMLElement): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('[part=item]')];

export const hasTravelled = (from: Point, to: Point): boolean =>
  Math.hypot(to.x - from.x, to.y - from.y) >= leastDistance;

/** The row or tile that is nearest to a point, by their offsets, which leave out how far the dragged one has been moved. */
function rowAt(list: HTMLElement, point: Point): HTMLElement {
  const { left, top } = list.getBoundingClientRect();
  const x = point.x - left;
  const y = point.y - top + list.scrollTop;
  const distance = ({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): number =>
    Math.hypot(x - clamp(x, offsetLeft, offsetLeft + offsetWidth), y - clamp(y, offsetTop, offsetTop + offsetHeight));
  return rowsOf(list).reduce((nearest, row) => (distance(row) < distance(nearest) ? row : nearest));
}

/**
 * Follows the pointer from a press on a row's handle, and moves the row by hand, frame by frame. It resolves to the place
 * among the rows where that was dropped, and to nothing for a click or a drag that was given up.
 */
export function dragRow(press: PointerEvent): Promise<number | undefined> {
  const handle = press.currentTarget as HTMLElement;
  const row = handle.closest('li') as HTMLElement;
  const list = row.parentElement as HTMLElement;
  const start = press.y + list.scrollTop;
  const listening = new AbortController();
  const { signal } = listening;
  let pointer: Point = press;
  let target: HTMLElement | undefined;
  let frame = 0;

  function draw(): void {
    const { x, y } = pointer;
    const { top, bottom } = list.getBoundingClientRect();
    if (y < top + edge) list.scrollTop -= scrollStep;
    if (y > bottom - edge) list.scrollTop += scrollStep;
    // Within the rows, or it would lengthen the list without end.
    const furthest = (rowsOf(list).at(-1)?.offsetTop ?? 0) - row.offsetTop;
    const across = clamp(x - press.x, -row.offsetLeft, list.clientWidth - row.offsetLeft - row.offsetWidth);
    row.style.translate = `${across}px ${clamp(y + list.scrollTop - start, -row.offsetTop, furthest)}px`;
    target?.removeAttribute('data-drop');
    target = rowAt(list, pointer);
    const rows = rowsOf(list);
    if (target !== row) target.dataset.drop = rows.indexOf(target) < rows.indexOf(row) ? 'before' : 'after';
    frame = requestAnimationFrame(draw);
  }

  function onMove(event: PointerEvent): void {
    pointer = event;
    if (!target && hasTravelled(press, event)) draw();
  }

  return new Promise((resolve) => {
    function end(isDropped: boolean): void {
      listening.abort();
      cancelAnimationFrame(frame);
      row.style.translate = '';
      target?.removeAttribute('data-drop');
      resolve(isDropped && target ? rowsOf(list).indexOf(rowAt(list, pointer)) : undefined);
    }
    function onKey(event: KeyboardEvent): void {
      if (event.key !== 'Escape' || !target) return;
      event.preventDefault();
      end(false);
    }
    handle.setPointerCapture(press.pointerId);
    handle.addEventListener('pointermove', onMove, { signal });
    handle.addEventListener('pointerup', () => end(true), { signal });
    // The document hears that a capture is lost even when the row has gone.
    document.addEventListener('lostpointercapture', () => end(false), { signal });
    document.addEventListener('keydown', onKey, { signal, capture: true });
  });
}

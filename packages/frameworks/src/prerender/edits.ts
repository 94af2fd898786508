/** Text to put in place of a stretch of the page, which may be empty. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A page with some stretches replaced, and every other character as it was. The stretches do not overlap. */
export function withEdits(html: string, edits: Edit[]): string {
  const pieces: string[] = [];
  let position = 0;
  for (const { start, end, text } of edits.toSorted((one, other) => one.start - other.start)) {
    pieces.push(html.slice(position, start), text);
    position = end;
  }
  return pieces.join('') + html.slice(position);
}

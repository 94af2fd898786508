/** Letters that have no accent to take off, and that people type as plain ones all the same. */
const plainLetters: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ς: 'σ', '’': "'" };

/** A text as a search sees it, with the place in the original of each of its letters. */
export interface Searchable {
  folded: string;
  /** One more than there are letters: the last is the original's length. */
  places: number[];
}

/** Takes off case, accents and ligatures, and makes one space of any white space. */
export function searchable(text: string): Searchable {
  let folded = '';
  const places: number[] = [];
  let place = 0;
  let wasSpace = false;
  for (const letter of text) {
    const isSpace = letter.trim() === '';
    const bare = isSpace
      ? ' '
      : letter
          .normalize('NFKD')
          .replace(/[\u0300-\u036f\u00ad]/g, '')
          .toLowerCase();
    const plain = isSpace && wasSpace ? '' : (plainLetters[bare] ?? bare);
    folded += plain;
    places.push(...Array<number>(plain.length).fill(place));
    place += letter.length;
    wasSpace = isSpace;
  }
  places.push(place);
  return { folded, places };
}

/** Where in the original a phrase stands. The phrase has been folded in the same way. */
export function matchesIn({ folded, places }: Searchable, phrase: string): [start: number, end: number][] {
  const matches: [number, number][] = [];
  for (let at = phrase ? folded.indexOf(phrase) : -1; at >= 0; at = folded.indexOf(phrase, at + phrase.length)) {
    // A match may end within a ligature, and then takes all of it.
    let end = at + phrase.length;
    while (places[end] === places[end - 1]) end++;
    matches.push([places[at] ?? 0, places[end] ?? 0]);
  }
  return matches;
}

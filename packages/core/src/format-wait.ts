/** A wait in one unit, such as `40 sec` or `3 min`, rounded up. */
export function formatWait(seconds: number, language: string): string {
  const format = (unit: string, amount: number): string =>
    Math.ceil(amount).toLocaleString(language, { style: 'unit', unit });
  if (seconds <= 90) return format('second', seconds);
  return seconds <= 90 * 60 ? format('minute', seconds / 60) : format('hour', seconds / 3600);
}

export const runs = Number(process.env.RUNS ?? 7);

/** Runs each contestant once to warm the emulator's cache, and then in turns. Resolves to each one's results. */
export async function inTurns(contestants) {
  const results = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let turn = -1; turn < runs; turn++) {
    // Every other turn goes backwards, so that nobody always follows the same neighbour.
    const order = Object.entries(contestants);
    for (const [name, run] of turn % 2 ? order.reverse() : order) {
      const result = await run();
      if (turn >= 0) results[name].push(result);
    }
  }
  return results;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A line of the table: medians with their ranges, and whether their ratio is within the target. */
export function row(measure, unit, ours, against, theirs, target) {
  const number = (value) => value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 });
  const shown = (values) => {
    const [least, most] = [Math.min(...values), Math.max(...values)].map(number);
    return `${number(median(values))} ${unit}${least === most ? '' : ` (${least}–${most})`}`;
  };
  const ratio = median(ours) / median(theirs);
  const verdict = ratio <= target ? 'met' : '**missed**';
  return [
    measure,
    shown(ours),
    against,
    shown(theirs),
    `${ratio.toFixed(unit === 'kB' ? 3 : 2)}×`,
    target ? `${target}×, ${verdict}` : 'none',
  ];
}

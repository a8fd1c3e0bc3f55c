/** The one of `names` that `name` is most likely a misspelling of, if any is near enough. */
export function closest(name: string, names: readonly string[]): string | undefined {
  // Two slips, or one in a short word, where two would turn it into any other.
  let limit = name.length > 5 ? 3 : 2;
  let best: string | undefined;
  for (const other of names) {
    if (Math.abs(other.length - name.length) >= limit) continue;
    const distance = editDistance(name.toLowerCase(), other.toLowerCase());
    if (distance < limit) [best, limit] = [other, distance];
  }
  return best;
}

/** Levenshtein's, a row of the table at a time. */
function editDistance(from: string, to: string): number {
  let above = [...Array(to.length + 1).keys()];
  for (let i = 0; i < from.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < to.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + +(from[i] !== to[j])));
    above = row;
  }
  return above[to.length];
}

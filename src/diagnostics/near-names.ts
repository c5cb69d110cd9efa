/** The known names that `name` could be a misspelling of, nearest first, at most three. */
export function nearNames(name: string, known: Iterable<string>): string[] {
  const wanted = name.toLowerCase();
  const reach = Math.min(3, Math.ceil(wanted.length / 4));
  return [...new Set(known)]
    .filter((candidate) => candidate !== name && Math.abs(candidate.length - name.length) <= reach)
    .map((candidate) => ({ candidate, distance: editDistance(wanted, candidate.toLowerCase()) }))
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** `Did you mean 'a' or 'b'?`, if any known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const near = nearNames(name, known).map((candidate) => `'${candidate}'`);
  return near.length > 0 ? `Did you mean ${near.join(" or ")}?` : undefined;
}

/** Insertions, deletions, replacements and swaps of neighbours each count 1. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  const cell = (row: readonly number[], column: number): number => row[column] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = cell(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swap = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(older, j - 2) + 1 : Infinity;
      current.push(Math.min(replace, swap, cell(previous, j) + 1, cell(current, j - 1) + 1));
    }
    [older, previous] = [previous, current];
  }
  return cell(previous, b.length);
}

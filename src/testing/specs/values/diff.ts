const CONTEXT = 3;
const MOST_LINES = 80;

/** The lines that differ, with some around them. `- ` marks what was expected and `+ ` what was there instead. */
export function diffLines(expected: readonly string[], actual: readonly string[]): string[] {
  const lines = align(expected, actual);
  const isChange = (line: string): boolean => !line.startsWith(" ");
  if (!lines.some(isChange)) return [];
  const shown: string[] = [];
  for (const [position, line] of lines.entries()) {
    if (lines.slice(Math.max(0, position - CONTEXT), position + CONTEXT + 1).some(isChange)) shown.push(line);
    else if (shown.at(-1) !== "  ...") shown.push("  ...");
  }
  const rest = shown.length - MOST_LINES;
  return rest > 0 ? [...shown.slice(0, MOST_LINES), `  ... ${rest} more lines`] : shown;
}

/** By the longest common subsequence. */
function align(expected: readonly string[], actual: readonly string[]): string[] {
  const width = actual.length + 1;
  const common = new Uint16Array((expected.length + 1) * width);
  const from = (row: number, column: number): number => common[row * width + column] ?? 0;
  for (let row = expected.length - 1; row >= 0; row--) {
    for (let column = actual.length - 1; column >= 0; column--) {
      common[row * width + column] =
        expected[row] === actual[column]
          ? from(row + 1, column + 1) + 1
          : Math.max(from(row + 1, column), from(row, column + 1));
    }
  }
  const lines: string[] = [];
  let [row, column] = [0, 0];
  while (row < expected.length || column < actual.length) {
    if (expected[row] === actual[column]) {
      lines.push(`  ${expected[row++]}`);
      column++;
    } else if (column === actual.length || (row < expected.length && from(row + 1, column) >= from(row, column + 1))) {
      lines.push(`- ${expected[row++]}`);
    } else {
      lines.push(`+ ${actual[column++]}`);
    }
  }
  return lines;
}

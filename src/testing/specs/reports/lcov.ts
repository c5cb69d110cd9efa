import type { Coverage } from "../results.ts";

/** An LCOV trace file. `pathOf` gives the path by which its reader will find a file of the mod. */
export function lcovReport(coverage: Coverage, pathOf: (file: string) => string): string {
  const records = [...coverage.keys()].sort().flatMap((file) => {
    const lines = [...(coverage.get(file) ?? [])].sort(([a], [b]) => a - b);
    // lcov refuses a record without lines, and the format cannot hold a line end in a path.
    if (lines.length === 0 || /[\r\n]/.test(file)) return [];
    const counts = lines.map(([line, hits]) => `DA:${line},${hits}`);
    const covered = lines.filter(([, hits]) => hits > 0).length;
    return ["TN:", `SF:${pathOf(file)}`, ...counts, `LF:${lines.length}`, `LH:${covered}`, "end_of_record"];
  });
  return records.map((line) => `${line}\n`).join("");
}

export interface LineCount {
  readonly covered: number;
  readonly total: number;
}

export function countLines(coverage: Coverage): LineCount {
  const hits = [...coverage.values()].flatMap((lines) => [...lines.values()]);
  return { covered: hits.filter((count) => count > 0).length, total: hits.length };
}

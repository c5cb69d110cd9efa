// Lua patterns, parsed once into items. A malformed part is an item too: Lua reports it only if matching gets that far.
import { spend } from "../../runtime/machine.ts";

/** For each byte, 1 if it belongs. */
export type ByteSet = Uint8Array;

export enum Kind {
  One,
  Optional,
  Longest,
  LongestOfSome,
  Shortest,
  Open,
  Position,
  Close,
  Balanced,
  Frontier,
  Backreference,
  End,
  Malformed,
}

export interface Item {
  readonly kind: Kind;
  readonly set: ByteSet;
  /** The two delimiters, the capture's digit, or the complaint. */
  readonly text: string;
}

const CLASSES: Readonly<Record<string, RegExp>> = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[\dA-Za-z]/,
  x: /[\dA-Fa-f]/,
  z: /\0/,
};
const QUANTIFIERS: Readonly<Record<string, Kind>> = {
  "?": Kind.Optional,
  "*": Kind.Longest,
  "+": Kind.LongestOfSome,
  "-": Kind.Shortest,
};

const PARSE_COST = 50;
const ANY: ByteSet = new Uint8Array(256).fill(1);
/** A window on this, 256 long, has its only 1 at any byte wanted. */
const SINGLES = new Uint8Array(511).fill(1, 255, 256);
const single = (code: number): ByteSet => SINGLES.subarray(255 - code, 511 - code);

/** Parses patterns, and remembers the short ones and the classes. */
export class PatternCache {
  private readonly patterns = new Map<string, readonly Item[]>();
  private readonly escapes = new Map<string, ByteSet>();

  /** `start` is where the items begin: 1 for patterns that are anchored by their `^`. */
  constructor(private readonly start: number) {}

  items(pattern: string): readonly Item[] {
    const known = this.patterns.get(pattern);
    if (known) return known;
    spend(pattern.length * PARSE_COST);
    // PUC Lua reads a pattern as a C string.
    const items = this.parse(pattern.split("\0", 1).join(""));
    if (this.patterns.size >= 512) this.patterns.clear();
    if (pattern.length <= 256) this.patterns.set(pattern, items);
    return items;
  }

  private parse(pattern: string): Item[] {
    const items: Item[] = [];
    for (let at = this.start; at < pattern.length && items.at(-1)?.kind !== Kind.Malformed; ) {
      const [item, length] = this.item(pattern, at);
      items.push(item);
      at += length;
    }
    return items;
  }

  /** The item at an offset, and its length. */
  private item(pattern: string, at: number): [Item, number] {
    const made = (kind: Kind, length: number, text = "", set = ANY): [Item, number] => [{ kind, set, text }, length];
    const first = pattern[at];
    const second = pattern.charAt(at + 1);
    if (first === "(") return second === ")" ? made(Kind.Position, 2) : made(Kind.Open, 1);
    if (first === ")") return made(Kind.Close, 1);
    if (first === "$" && second === "") return made(Kind.End, 1);
    if (first === "%" && second >= "0" && second <= "9") return made(Kind.Backreference, 2, second);
    if (first === "%" && second === "b") {
      const pair = pattern.slice(at + 2, at + 4);
      return pair.length === 2 ? made(Kind.Balanced, 4, pair) : made(Kind.Malformed, 0, "unbalanced pattern");
    }
    const frontier = first === "%" && second === "f";
    if (frontier && pattern[at + 2] !== "[") return made(Kind.Malformed, 0, "missing '[' after '%f' in pattern");
    const found = this.set(pattern, frontier ? at + 2 : at);
    if (typeof found === "string") return made(Kind.Malformed, 0, `malformed pattern (${found})`);
    const [set, end] = found;
    if (frontier) return made(Kind.Frontier, end - at, "", set);
    const quantifier = QUANTIFIERS[pattern.charAt(end)];
    return made(quantifier ?? Kind.One, end - at + (quantifier === undefined ? 0 : 1), "", set);
  }

  /** The set at an offset and where it ends, or what is wrong with it. */
  private set(pattern: string, at: number): [ByteSet, number] | string {
    const first = pattern[at];
    if (first === "%") return at + 1 < pattern.length ? [this.escape(pattern.charAt(at + 1)), at + 2] : "ends with '%'";
    if (first !== "[") return [first === "." ? ANY : single(pattern.charCodeAt(at)), at + 1];
    const negated = pattern[at + 1] === "^";
    const start = at + (negated ? 2 : 1);
    let end = start;
    do end += pattern[end] === "%" ? 2 : 1;
    while (end < pattern.length && pattern[end] !== "]");
    if (end >= pattern.length) return "missing ']'";
    const set = this.union(pattern, start, end);
    return [negated ? set.map((member) => 1 - member) : set, end + 1];
  }

  private union(pattern: string, start: number, end: number): ByteSet {
    const set = new Uint8Array(256);
    for (let at = start; at < end; at++) {
      const code = pattern.charCodeAt(at);
      if (pattern[at] === "%") {
        const members = this.escape(pattern.charAt(++at));
        for (let byte = 0; byte < 256; byte++) set[byte]! |= members[byte]!;
      } else if (pattern[at + 1] === "-" && at + 2 < end) set.fill(1, code, pattern.charCodeAt((at += 2)) + 1);
      else set[code] = 1;
    }
    return set;
  }

  private escape(letter: string): ByteSet {
    const members = CLASSES[letter.toLowerCase()];
    if (!members) return single(letter.charCodeAt(0));
    const wanted = letter >= "a";
    const set =
      this.escapes.get(letter) ?? ANY.map((_, code) => Number(members.test(String.fromCharCode(code)) === wanted));
    this.escapes.set(letter, set);
    return set;
  }
}

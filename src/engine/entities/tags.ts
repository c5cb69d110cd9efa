import { LuaTable, type LuaValue, toStringValue } from "../../vm/index.ts";

/** Which entities a search wants: those with all of `must`, none of `cant` and, unless it is empty, one of `oneOf`. */
export interface TagFilter {
  readonly must: readonly string[];
  readonly cant: readonly string[];
  readonly oneOf: readonly string[];
}

const CLASSIFIED = "classified";
const MOST_SPELLINGS = 8192;

export function matches(tags: ReadonlySet<string>, { must, cant, oneOf }: TagFilter): boolean {
  for (const tag of must) if (!tags.has(tag)) return false;
  for (const tag of cant) if (tags.has(tag)) return false;
  for (const tag of oneOf) if (tags.has(tag)) return true;
  return oneOf.length === 0;
}

/** Reads tags from Lua. The game compares their hashes, so letter case does not count. */
export class TagFilters {
  readonly registered: TagFilter[] = [];
  private readonly spellings = new Map<LuaValue, string>();

  tag(value: LuaValue): string {
    const known = this.spellings.get(value);
    if (known !== undefined) return known;
    if (typeof value !== "string" && typeof value !== "number") return "";
    if (this.spellings.size >= MOST_SPELLINGS) this.spellings.clear();
    const folded = toStringValue(value).replace(/[A-Z]+/g, (upper) => upper.toLowerCase());
    this.spellings.set(value, folded);
    return folded;
  }

  /** Classified entities are left out unless `must` asks for them. */
  filter(must: LuaValue, cant: LuaValue, oneOf: LuaValue): TagFilter {
    const filter = { must: this.list(must), cant: this.list(cant), oneOf: this.list(oneOf) };
    if (!filter.must.includes(CLASSIFIED)) filter.cant.push(CLASSIFIED);
    return filter;
  }

  private list(tags: LuaValue): string[] {
    const list: string[] = [];
    if (!(tags instanceof LuaTable)) return list;
    for (let i = 1, tag = tags.get(1); tag !== undefined; tag = tags.get(++i)) list.push(this.tag(tag));
    return list;
  }
}

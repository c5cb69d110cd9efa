import { defineFinding, type FindingKind, type Place } from "../../diagnostics/index.ts";
import {
  callValue,
  HostFunction,
  index,
  type LuaValue,
  NO_RESULTS,
  pairs,
  protect,
  stackFrames,
  truthy,
  untracked,
} from "../../vm/index.ts";
import type { Side } from "../side.ts";
import { plainData, type Unsavable } from "./plain-data.ts";

const UNSAVABLE: FindingKind = defineFinding({
  code: "unsavable",
  severity: "error",
  doc: "An `OnSave` gave what a save cannot hold: a function, an entity, userdata, a cycle, or a number that is not finite.",
});

interface Line extends Place {
  readonly text: string;
}

/** Checks the pieces of one save. */
export class SaveCheck {
  /** The user's lines that saving runs, the latest last. They are looked for only once something is wrong. */
  private lines: readonly Line[] | undefined;

  constructor(private readonly side: Side) {}

  /** The value without what a save cannot hold, each piece of which is reported. */
  clean(value: LuaValue): LuaValue {
    return plainData(value, (fault) => this.report(fault));
  }

  report({ path, value, reason }: Unsavable): void {
    this.lines ??= this.trace();
    const names = path.filter((key) => /^[a-z_]\w*$/i.test(key));
    const named = lineNaming(this.lines, names);
    // The game's own components save a few such numbers, and read them back as nil.
    if (typeof value === "number" && !named) return;
    const field = names.slice(Math.max(0, names.lastIndexOf("data"))).join(".");
    this.side.reporter.report(UNSAVABLE, `cannot save ${field || "the data"}: ${reason}`, {
      hint: "In the game the save fails or does not load. Save only booleans, finite numbers, strings and tables of them.",
      at: named ?? this.lines.at(-1),
    });
  }

  /** Asks everything for its data once more, under a hook. */
  private trace(): Line[] {
    const { G, vm, reporter } = this.side;
    const places = untracked(new Map<string, Place>());
    const hook = new HostFunction("hook", () => {
      const at = reporter.here();
      const key = `${at?.source}:${at?.line}`;
      places.delete(key);
      if (at && at.source === stackFrames()[1]?.source) places.set(key, at);
      return NO_RESULTS;
    });
    const debug = vm.globals.get("debug");
    const earlier = callValue(index(debug, "gethook"), []);
    callValue(index(debug, "sethook"), [hook, "l"]);
    for (const [, inst] of pairs(G.Ents)) {
      const isSaved = truthy(inst.persists) ? !inst.entity.GetParent() : inst === G.TheWorld || inst.HasTag("player");
      if (isSaved || inst.prefab?.endsWith("_network")) protect(() => inst.GetPersistData());
    }
    callValue(index(debug, "sethook"), earlier[0] ? earlier : []);
    return Array.from(places.values(), (at) => ({ ...at, text: textAt(this.side, at) }));
  }
}

function textAt({ files, scripts }: Side, { source, line = 0 }: Place): string {
  return (scripts.sources.get(source) ?? files.sourceOf(source))?.split(/\r\n|[\r\n]/, line)[line - 1] ?? "";
}

/** The line that sets the innermost of these keys that any line names. One in a file named after a key comes first. */
function lineNaming(lines: readonly Line[], keys: readonly string[]): Line | undefined {
  const isInOwnFile = ({ source }: Line): boolean => keys.some((key) => source.endsWith(`/${key}.lua`));
  for (const key of keys.slice(keys.lastIndexOf("data") + 1).reverse()) {
    const naming = lines.filter(({ text }) => new RegExp(`\\b${key}\\b`).test(text));
    const setting = naming.filter(({ text }) => new RegExp(`\\b${key}\\W*(\\[.*\\]\\s*)?=(?!=)`).test(text));
    const found =
      [setting, naming, lines].map((each) => each.findLast(isInOwnFile)).find(Boolean) ??
      setting.at(-1) ??
      naming.at(-1);
    if (found) return found;
  }
  return undefined;
}

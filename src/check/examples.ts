import { placeOfFunction } from "../built-in/index.ts";
import { peek } from "../explain/index.ts";
import type { Side } from "../world/index.ts";
import { gameTexts } from "./game-text.ts";

/** They stand for all prefabs, and are the first choice to stand for a component. */
export const TYPICAL: readonly string[] = ["spear", "pigman", "treasurechest", "berries", "evergreen", "campfire"];

/** A search reads all of the game's prefab files, and each world would repeat it. */
const searches = new WeakMap<object, Map<string, string[]>>();

function filesWith(side: Side, text: string): string[] {
  const known = searches.get(side.settings.layer) ?? new Map<string, string[]>();
  const found =
    known.get(text) ??
    [...gameTexts(side, /^prefabs\/\w+\.lua$/)]
      .filter(([, source]) => source.includes(text) && !/player_common|MakeWorld|world_network/.test(source))
      .sort(([, a], [, b]) => a.length - b.length)
      .map(([path]) => path.slice("prefabs/".length, -".lua".length));
  searches.set(side.settings.layer, known.set(text, found));
  return found;
}

/** A prefab of the game whose file has that text: a typical one, or else the simplest. */
export function prefabWith(side: Side, text: string): string[] {
  const fitting = filesWith(side, text).filter((name) => peek(side.vm.globals, "Prefabs", name) !== undefined);
  return [...TYPICAL.filter((name) => fitting.includes(name)), ...fitting].slice(0, 1);
}

/** One of the mods' `own` prefabs and one of the game's that are likely to have the tag. */
export function prefabsWithTag(side: Side, tag: string, own: readonly string[]): string[] {
  const text = `AddTag("${tag}")`;
  const hasTag = (prefab: string): boolean => {
    const at = placeOfFunction(peek(side.vm.globals, "Prefabs", prefab, "fn"));
    return !!at && !!side.files.sourceOf(at.source)?.includes(text);
  };
  return [...own.filter(hasTag).slice(0, 1), ...prefabWith(side, text)];
}

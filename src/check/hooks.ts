import { modEnvironments, peek, stringKeys, valuesOf } from "../explain/index.ts";
import { LuaTable, type LuaValue, LuaFunction, toStringValue, upvalueValues } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { modFunctions } from "./cues.ts";
import { prefabWith, TYPICAL } from "./examples.ts";

/** A prefab of the game, and what leads to the mods' functions that it will run. */
export interface Hooked {
  readonly prefab: string;
  readonly code: LuaValue;
}

/** The player has these, and has trials of its own. */
const OF_THE_PLAYER = /^(wilson|player)/;

const withComponent = (side: Side, name: string): string[] => prefabWith(side, `AddComponent("${name}")`);

/** The mods' functions in the classes of the game's components and brains, however they got there. */
function patchedClasses(side: Side): Hooked[] {
  const loaded = peek(side.vm.globals, "package", "loaded");
  return stringKeys(loaded).flatMap((path) => {
    const [, kind, name = ""] = /^(components|brains)\/(\w+?)(?:_replica)?$/.exec(path) ?? [];
    const code = kind === undefined ? [] : modFunctions([peek(loaded, path)], 2);
    if (code.length === 0 || OF_THE_PLAYER.test(name)) return [];
    const prefabs = kind === "brains" ? prefabWith(side, `"${path}"`) : withComponent(side, name);
    return prefabs.map((prefab) => ({ prefab, code: LuaTable.of(code) }));
  });
}

/** The game keeps the mods' component actions in an upvalue, by mod, kind and component. */
function componentActions(side: Side): Hooked[] {
  const collect = peek(side.vm.globals, "EntityScript", "CollectActions");
  const byMod = collect instanceof LuaFunction ? upvalueValues(collect) : [];
  const ofMods = modEnvironments(side).flatMap((env) =>
    byMod.map((table) => peek(table, toStringValue(env.get("modname")))),
  );
  return ofMods
    .flatMap(valuesOf)
    .flatMap((byName) =>
      stringKeys(byName).flatMap((name) =>
        withComponent(side, name).map((prefab) => ({ prefab, code: peek(byName, name) })),
      ),
    );
}

/** The prefabs of the game on which the mods' hooks will run. For a hook on a part of many prefabs, it is one of them. */
export function hookedPrefabs(side: Side): Hooked[] {
  const named = (path: string[], prefabsFor: (name: string) => string[]): Hooked[] =>
    modEnvironments(side).flatMap((env) =>
      stringKeys(peek(env, ...path)).flatMap((name) =>
        prefabsFor(name).map((prefab) => ({ prefab, code: peek(env, ...path, name) })),
      ),
    );
  const ofGraph = (name: string): string[] => (OF_THE_PLAYER.test(name) ? [] : prefabWith(side, `"SG${name}"`));
  const ofAny = modEnvironments(side)
    .flatMap((env) => valuesOf(peek(env, "postinitfns", "PrefabPostInitAny")))
    .filter((hook) => modFunctions([hook], 0).length > 0);
  return [
    ...named(["postinitfns", "PrefabPostInit"], (name) => [name]),
    ...named(["postinitfns", "ComponentPostInit"], (name) =>
      OF_THE_PLAYER.test(name) ? [] : withComponent(side, name),
    ),
    ...named(["postinitfns", "StategraphPostInit"], ofGraph),
    ...["State", "Event", "ActionHandler"].flatMap((kind) => named(["postinitdata", `Stategraph${kind}`], ofGraph)),
    ...patchedClasses(side),
    ...componentActions(side),
    ...ofAny.flatMap((code) => TYPICAL.map((prefab) => ({ prefab, code }))),
  ];
}

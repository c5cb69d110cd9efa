import { type Entity, placeOfFunction } from "../../built-in/index.ts";
import { peek, valuesOf } from "../../explain/index.ts";
import { type Fields, type LuaValue, toHost, toStringValue, truthy } from "../../vm/index.ts";
import { guidOf } from "../../world/index.ts";
import { isModFunction } from "../cues.ts";
import { entitiesWith } from "../entities.ts";
import type { Stage } from "../stage.ts";
import { settle } from "../waiting.ts";

/** How long an entity may have been out of the game when it is loaded: a day. */
const ABSENCE = 480;
const DAYS = 20;
const MOST_RELOADED = 4;

/** The mods' functions that save or load the entity. */
function saversOf(inst: LuaValue): LuaValue[] {
  const parts = [inst, ...valuesOf(peek(inst, "components"))];
  return ["OnSave", "OnLoad"]
    .flatMap((name) => parts.map((part) => peek(part, name) ?? peek(peekClass(part), name)))
    .filter(isModFunction);
}

const peekClass = (part: LuaValue): LuaValue =>
  typeof part === "object" && "metatable" in part ? part.metatable : undefined;

/** Saves and loads the entity that the Lua `inst` gives, and lets it catch up. */
export function reload(stage: Stage, inst: string, entity: LuaValue): void {
  stage.note({ suspect: placeOfFunction(stage.look(() => saversOf(entity))[0]) ?? stage.trial.suspect });
  const isCarried = stage.look(
    (side) => toHost<Entity>(entity).components.inventoryitem?.GetGrandOwner() === stage.simulation.player(side),
  );
  const passed = stage.branch(() => {
    stage.note({ doing: "saving and reloading" });
    stage.ask(`the.thing = sim.reload(${inst})`);
    if (isCarried) stage.note({ isMuted: true });
    stage.deliver();
    if (stage.has("thing")) stage.act("catching up on time for", `the.thing:LongUpdate(${ABSENCE})`);
    stage.note({ excuse: "It came a while after this alone was saved and loaded." });
    settle(stage);
  });
  if (passed || !isCarried) return;
  // That was the quick way. The game would load the player too, without whatever the item had done to it.
  stage.act("leaving and coming back with", "sim.reload()");
  settle(stage);
}

/** Lets days go by at once, as the game does for what was asleep or saved: timers end, plants grow, food rots. */
export function letDaysPass(stage: Stage): void {
  const isTimed = (inst: Entity): boolean => {
    const { timer, growable, pickable, worldsettingstimer } = inst.components as Fields<LuaValue>;
    return (
      stage.origins.get(stage.simulation.server)?.of(inst) !== undefined &&
      [timer, growable, pickable, worldsettingstimer].some(Boolean)
    );
  };
  const guids = stage.look((side) =>
    entitiesWith(side, "prefab")
      .filter(isTimed)
      .map(({ GUID }) => GUID),
  );
  if (guids.length === 0) return;
  stage.vary("days pass", () => {
    stage.act(
      `days pass after ${stage.trial.doing}`,
      `for _, guid in ipairs({ ${guids.slice(0, MOST_RELOADED).join(", ")} }) do if Ents[guid] then Ents[guid]:LongUpdate(${DAYS * ABSENCE}) end end`,
    );
    settle(stage, 2);
  });
}

/** Save data is often wrong only once play has filled it in. */
export function reloadAfterPlay(stage: Stage): void {
  if (stage.guide?.isWorthFollowingUp === false) return;
  letDaysPass(stage);
  reloadWhatModsSave(stage);
}

/** One entity of each prefab, each in a trial of its own. */
export function reloadWhatModsSave(stage: Stage): void {
  const isSaved = (inst: LuaValue): boolean =>
    truthy(peek(inst, "persists")) &&
    peek(inst, "prefab") !== undefined &&
    peek(inst, "Network") !== undefined &&
    ["userid", "parent"].every(
      (field) => peek(inst, field) === undefined || peek(inst, "components", "inventoryitem"),
    ) &&
    inst !== peek(stage.simulation.server.vm.globals, "TheWorld", "net") &&
    saversOf(inst).length > 0;
  const entities = stage.look(({ vm }) => valuesOf(vm.globals.get("Ents")).filter(isSaved));
  const byPrefab = new Map(entities.map((inst) => [peek(inst, "prefab"), inst]));
  for (const inst of [...byPrefab.values()].slice(0, MOST_RELOADED)) {
    stage.attempt(`saving ${toStringValue(peek(inst, "prefab"))}`, () => reload(stage, `Ents[${guidOf(inst)}]`, inst));
  }
}

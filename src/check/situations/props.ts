import { truthy } from "../../vm/index.ts";
import { prefabsWithTag } from "../examples.ts";
import { quote } from "../scenario.ts";
import type { Stage } from "../stage.ts";
import { isSpawned, standsAlone } from "../subjects.ts";
import type { Brief } from "./situation.ts";

/** A step that runs Lua on the server, and on the client if there is one. */
export const onEverySide = (lua: string): string =>
  `local function run() ${lua} end sim.server(run) if sim.role == "client" then run() end`;

/** The built-in layer has no creatures. Every side needs the prefab, since it has to reach the client. */
const DEFINE_DUMMY = onEverySide(`sim.prefab(Prefab("dummy", function()
  local inst = CreateEntity()
  inst.entity:AddTransform() inst.entity:AddAnimState() inst.entity:AddSoundEmitter() inst.entity:AddNetwork()
  MakeCharacterPhysics(inst, 100, 0.5) inst:AddTag("monster") inst:AddTag("hostile") inst.entity:SetPristine()
  if TheWorld.ismastersim then inst:AddComponent("health") inst:AddComponent("combat") inst:AddComponent("locomotor") end
  return inst
end))`);

/** How many of the prefabs that the code names are brought in. */
const MOST_NAMED = 6;

/** Sea to one side of the player, and a point in it. */
export const MAKE_SEA = 'sim.terrain("ocean", 5, -16, 30, 16)';
export const AT_SEA = "12, 0, 0";

/** Lua for `the[name]` as the player's own side has it. */
export const seen = (name: string): string => `sim.server(function() return the.${name} end)`;

/** Spawns `the[name]`, by default within the player's reach. Gives whether it is there. */
export function spawn(stage: Stage, name: string, prefab: string, at = "1.5, 0, 0"): boolean {
  stage.ask(`the.${name} = SpawnPrefab(${quote(prefab)})`);
  if (name === "thing" && stage.look(() => [stage.entity(name)].every((inst) => !inst || !standsAlone(inst)))) {
    stage.note({ doubt: "It was spawned on its own, whereas in play whatever spawns it may set it up." });
  }
  if (stage.look(() => !!stage.entity(name)?.Transform)) stage.ask(`the.${name}.Transform:SetPosition(${at})`);
  stage.deliver();
  return stage.has(name);
}

/** Spawns something that the trial is not about, and gives whether it is a thing that players meet. */
export function spawnProp(stage: Stage, name: string, prefab: string, at = "1.2, 0, 1.2"): boolean {
  const isThere = stage.knows(prefab) && stage.muted(() => spawn(stage, name, prefab, at));
  return isThere && stage.look(() => [stage.entity(name)].every((inst) => inst && standsAlone(inst)));
}

/** A monster that stands still and lasts, as `the.foe`. */
export function spawnFoe(stage: Stage, at = "1.2, 0, 1.2"): void {
  if (!stage.isOnGame && !stage.knows("dummy")) stage.run(DEFINE_DUMMY);
  stage.muted(() => {
    stage.ask(`the.foe = SpawnPrefab("${stage.isOnGame ? "spider" : "dummy"}") the.foe.Transform:SetPosition(${at})
      ${stage.isOnGame ? "the.foe:SetBrain(nil)" : ""} the.foe.components.health:SetMaxHealth(60000)`);
    stage.deliver();
  });
}

/** The prefabs that the code names, and for each tag that it asks after, one of the mods' and one of the game's. */
export function namedPrefabs(stage: Stage, { cues, prefabs }: Brief): string[] {
  const isOther = (name: string): boolean =>
    name !== stage.trial.subject?.prefab && stage.knows(name) && stage.look((side) => isSpawned(side, name));
  const named = cues.names(/(?:prefab\s*[=~]=|Has\(|\[)\s*["'](\w+)["']/g);
  const tags = cues.names(/\b(?:item|target|food|fuel|gift|obj|invobject):HasTag\(["'](\w+)["']/g).slice(0, MOST_NAMED);
  const tagged = stage.look((side) => tags.flatMap((tag) => prefabsWithTag(side, tag, prefabs)));
  return [named, tagged].flatMap((names) => names.filter(isOther).slice(0, MOST_NAMED));
}

/** The first `most` of the prefabs for which `test`, Lua about `the.sample`, holds. */
export function prefabsWhere(stage: Stage, prefabs: readonly string[], test: string, most: number): string[] {
  const found: string[] = [];
  for (const prefab of prefabs) {
    if (found.length === most) break;
    stage.branch(() => {
      stage.note({ isMuted: true });
      if (truthy(stage.ask(`the.sample = SpawnPrefab(${quote(prefab)}) return not not (${test})`)[0]))
        found.push(prefab);
    });
  }
  return found;
}

export function pointAt(stage: Stage, name: string): void {
  stage.run(`sim.mouse(1.5, 0.5) sim.hover(${seen(name)}) sim.step(2) sim.hover()`);
}

/** Clicks on `the[name]`, or on the ground. */
export function click(stage: Stage, control: "CONTROL_PRIMARY" | "CONTROL_SECONDARY", name?: string): void {
  stage.run(name === undefined ? "sim.mouse(3, 0)" : `sim.mouse(1.5, 0.5) sim.hover(${seen(name)})`);
  stage.step(2);
  stage.run(`sim.hold(${control}, 2)`);
}

import type { Control, World } from "dstlab";
import fc from "fast-check";

const named = (names: string) => names.split(/\s+/).map((name): Control => `CONTROL_${name}`);
const MOVES = named("MOVE_UP MOVE_DOWN MOVE_LEFT MOVE_RIGHT");
export const STICKS = [...MOVES, ...named("INVENTORY_UP INVENTORY_DOWN INVENTORY_LEFT INVENTORY_RIGHT")];
const BUTTONS = named("PRIMARY SECONDARY ATTACK ACTION CONTROLLER_ACTION CONTROLLER_ALTACTION CONTROLLER_ATTACK");
const OTHERS = named(`INSPECT CANCEL FORCE_INSPECT FORCE_ATTACK FORCE_TRADE FORCE_STACK ROTATE_LEFT ZOOM_IN TARGET_LOCK
  TARGET_CYCLE CHARACTER_COMMAND_WHEEL INVENTORY_EXAMINE INVENTORY_DROP INVENTORY_USEONSELF INVENTORY_USEONSCENE
  AXISALIGNEDPLACEMENT_TOGGLEMOD AXISALIGNEDPLACEMENT_CYCLEGRID`);
export const CONTROLS = [...BUTTONS, ...MOVES, ...OTHERS];
const HELD = ["club", "can", "cap", "hatchet", "wand", "sling", "pointer"];
const ITEMS = [...HELD, "bead", "twig", "peg", "almanac"];
const SCENERY = ["brute", "grazer", "gong", "stove", "trunk", "bead"];
export const PROPS = new Set([...ITEMS, ...SCENERY, "hut"]);

const ON_SERVER = {
  unequip: "player.components.inventory:DropItem(player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS))",
  destroy: "local held = player.components.inventory:GetEquippedItem(EQUIPSLOTS.HANDS) if held then held:Remove() end",
  disable:
    "player.components.playercontroller:Enable(false) player:DoTaskInTime(0.3, function() player.components.playercontroller:Enable(true) end)",
  stomp:
    "for _, tag in ipairs({ 'stomps_twice', 'stomps_right' }) do player:AddOrRemoveTag(tag, not player:HasTag(tag)) end",
};
const LOCALLY = {
  build: "ThePlayer.replica.builder:BufferBuild('hut') pc:StartBuildPlacementMode(AllRecipes.hut)",
  aimBook:
    "pc:StartAOETargetingUsing(ThePlayer.replica.inventory:FindItem(function(item) return item.prefab == 'almanac' end))",
  reactivate: "pc:Deactivate() pc:Activate()",
};

const offset = fc.integer({ min: -12, max: 12 }).map((halves) => halves / 2);
const move = <T extends object>(weight: number, fields: { [K in keyof T]: fc.Arbitrary<T[K]> }) => ({
  weight,
  arbitrary: fc.record<T>(fields, { noNullPrototype: true }),
});
export const MOVE = fc.oneof(
  move(8, { tap: fc.constantFrom(...BUTTONS), ticks: fc.nat(25) }),
  move(3, { tap: fc.constantFrom(...MOVES, ...OTHERS), ticks: fc.nat(6) }),
  move(4, { control: fc.constantFrom(...CONTROLS), down: fc.boolean() }),
  move(1, { stick: fc.constantFrom(...STICKS), tilt: fc.constantFrom(0, 0, 0.25, 0.7, 1) }),
  move(3, { x: offset, z: offset, prefab: fc.option(fc.constantFrom(...SCENERY), { freq: 2 }) }),
  move(1, { gamepad: fc.boolean() }),
  move(1, { overHud: fc.constantFrom(false, false, false, true) }),
  move(2, { how: fc.constant("Equip"), item: fc.constantFrom(...HELD) }),
  move(2, { how: fc.constantFrom("GiveItem", "GiveActiveItem"), item: fc.constantFrom(...ITEMS) }),
  move(1, { server: fc.constantFrom(...Object.values(ON_SERVER)) }),
  move(1, { local: fc.constantFrom(...Object.values(LOCALLY)) }),
);
type Move = typeof MOVE extends fc.Arbitrary<infer T> ? T : never;

export function make(world: World, next: Move) {
  const { server } = world;
  if ("tap" in next) {
    world.press(next.tap);
    world.step(next.ticks);
    world.release(next.tap);
  } else if ("control" in next) world[next.down ? "press" : "release"](next.control);
  else if ("stick" in next) world.analog(next.stick, next.tilt);
  else if ("gamepad" in next) world.controller(next.gamepad);
  else if ("overHud" in next) world.overHud(next.overHud);
  else if ("how" in next) server.player.call(`components.inventory.${next.how}`, server.spawn(next.item));
  else if ("server" in next) server.eval(`local player = ... ${next.server}`, server.player);
  else if ("local" in next) world.eval(`local pc = ThePlayer.components.playercontroller ${next.local}`);
  else {
    const at = { x: world.player.position!.x + next.x, z: world.player.position!.z + next.z };
    const spawned = next.prefab && server.spawn(next.prefab, at);
    world.step(world.lag + 2);
    world.mouse(at.x, at.z);
    world.hover(spawned ? world.counterpart(spawned) : null);
  }
  world.step();
}

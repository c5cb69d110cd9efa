import type { Entity, SaveRecord, SpawnedEntities } from "../../built-in/index.ts";
import {
  all,
  checkString,
  ipairs,
  type LuaValue,
  newTable,
  pairs,
  raise,
  set,
  toHost,
  toLua,
  truthy,
  untracked,
} from "../../vm/index.ts";
import { characterFault } from "../characters.ts";
import { plainData } from "../saving/plain-data.ts";
import { SaveCheck } from "../saving/unsavable.ts";
import type { Side } from "../side.ts";
import type { SimContext, SimFunction } from "./define.ts";
import { checkServerEntity, makeOnServer, serverPlayer } from "./sides.ts";

/** The keys that an error names. */
const LONGEST_PATH = 20;

/** What is left of an entity's record once it has been in a save file. */
function saved(server: Side, record: LuaValue, name: string): LuaValue {
  const check = untracked(new SaveCheck(server));
  return plainData(record, (fault) => {
    const { path, value, reason } = fault;
    if (typeof value !== "number") raise(`cannot save ${[name, ...path.slice(0, LONGEST_PATH)].join(".")}: ${reason}`);
    check.report(fault);
    return value;
  });
}

/** Saves an entity. What it gives loads the record with `load`, and then lets what was loaded find its references. */
function save(server: Side, entity: Entity): (load: Loader) => Entity {
  const [live, references] = all(entity, "GetSaveRecord");
  const record = toHost<SaveRecord>(saved(server, toLua(live), entity.prefab ?? "the entity"));
  record.id = entity.GUID;
  return (load) => {
    const spawned = newTable<SpawnedEntities>();
    const loaded = load(record, spawned);
    const fresh = pairs(spawned);
    // The rest of the world stays as it is, and stands in for its own reloaded self.
    for (const other of ipairs(references ?? []).flatMap((guid) => server.entity(guid) ?? [])) {
      if (truthy(other.persists)) set(spawned, other.GUID, { entity: other, data: undefined });
    }
    for (const [, each] of fresh) each.entity.LoadPostPass(spawned, each.data);
    return loaded;
  };
}

type Loader = (record: SaveRecord, spawned: SpawnedEntities) => Entity;

/** Notes where an item is held. What it gives puts another there. */
function placeOf(item: Entity): (other: Entity) => unknown {
  const { inventory, container } = item.components.inventoryitem?.owner?.components ?? {};
  if (inventory && truthy(inventory.IsItemEquipped(item))) return (other) => inventory.Equip(other);
  if (inventory?.GetActiveItem() === item) return (other) => inventory.GiveActiveItem(other);
  const holder = inventory ?? container;
  const slot = holder?.GetItemSlot(item);
  return (other) => holder?.GiveItem(other, slot);
}

function reloadEntity(server: Side, entity: Entity): Entity {
  const { prefab } = entity;
  if (prefab === undefined) raise("an entity that is no prefab is not saved");
  if (!truthy(entity.persists)) raise(`'${prefab}' is not saved, since its persists is false`);
  const [load, putBack] = [save(server, entity), placeOf(entity)];
  // Quitting the game is not like an item vanishing from a hand, which some of the game's own do not survive.
  entity.components.inventoryitem?.RemoveFromOwner(true);
  if (entity.IsValid()) entity.Remove();
  return load((record, spawned) => {
    const loaded = server.G.SpawnSaveRecord(record, spawned) ?? raise(`'${prefab}' did not load`);
    putBack(loaded);
    return loaded;
  });
}

function reloadPlayer(context: SimContext): Entity {
  const { simulation, side } = context;
  const old = serverPlayer(context);
  const load = save(context.server, old);
  simulation.replacePlayer({ user: side.user, character: old.prefab, isNew: false });
  return load((record, spawned) => {
    const player = serverPlayer(context);
    player.Transform.SetPosition(record.x ?? 0, record.y ?? 0, record.z ?? 0);
    set(spawned, record.id, { entity: player, data: record.data });
    player.SetPersistData(record.data, spawned);
    return player;
  });
}

export const reloadFunctions = {
  become: {
    doc: "Replaces the player by a new one of that character, with its starting items, and gives it.",
    params: { character: "string" },
    returns: ["EntityScript"],
    run(context, name) {
      const { simulation, side } = context;
      const character = checkString(name, 1);
      const fault = context.server.enter("load", () => characterFault(context.server, character));
      if (fault) raise(fault);
      return makeOnServer(context, () => {
        simulation.replacePlayer({ user: side.user, character });
        return serverPlayer(context);
      });
    },
  },
  reload: {
    doc:
      "Saves an entity, removes it, loads it where it was, and gives the new one. By default that is the player, with " +
      "all that it carries. Data that a save file cannot hold is an error. A client steps until it has arrived.",
    params: { "entity?": "EntityScript" },
    returns: ["EntityScript"],
    run(context, value) {
      const { simulation } = context;
      const entity = value === undefined ? serverPlayer(context) : checkServerEntity(context, value, 1);
      const isPlayer = entity === context.server.playerOf(context.side.user ?? simulation.user);
      return makeOnServer(context, () => (isPlayer ? reloadPlayer(context) : reloadEntity(context.server, entity)));
    },
  },
} satisfies Record<string, SimFunction>;

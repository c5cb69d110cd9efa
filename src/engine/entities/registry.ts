import { exceed, LuaTable, type LuaValue, spend } from "../../vm/index.ts";
import type { Core } from "../core.ts";
import { drain } from "../drain.ts";
import { Entity } from "./entity.ts";
import { Grid } from "./grid.ts";
import { TagFilters } from "./tags.ts";

/** Where the game's GUIDs begin. A client's begin elsewhere, so that a GUID sent to the server fails as in the game. */
const FIRST_GUID = { server: 100_000, client: 5_000_000 };

/** In Lua instructions. */
const COST_OF_CREATING = 200;

/** The live entities of one side. */
export class Registry {
  readonly grid = new Grid();
  readonly tags = new TagFilters();
  /** The prefab whose function is running. */
  constructing: string | undefined;
  private readonly live = new Map<number, Entity>();
  private readonly asleep = new Set<Entity>();
  private created = 0;

  constructor(private readonly core: Core) {}

  get count(): number {
    return this.live.size;
  }

  all(): Iterable<Entity> {
    return this.live.values();
  }

  get(guid: LuaValue): Entity | undefined {
    return typeof guid === "number" ? this.live.get(guid) : undefined;
  }

  /** The live entity whose script table this is. */
  ofScript(script: LuaValue): Entity | undefined {
    return script instanceof LuaTable ? this.get(script.get("GUID")) : undefined;
  }

  create(): Entity {
    const limit = this.core.vm.limits.entities;
    if (this.live.size >= limit) exceed("entities", `more than ${limit} entities`);
    spend(COST_OF_CREATING);
    const first = this.core.role === "client" ? FIRST_GUID.client : FIRST_GUID.server;
    const entity = new Entity(this.core, first + this.created++);
    this.live.set(entity.guid, entity);
    this.asleep.add(entity);
    return entity;
  }

  /** Has the script layer run a prefab's function. Gives the GUID that it answers, which is -1 for a failure. */
  spawn(prefab: string): LuaValue {
    const outer = this.constructing;
    this.constructing = prefab;
    try {
      const guid = this.core.callLua("SpawnPrefabFromSim", prefab);
      const entity = this.get(guid);
      if (entity) entity.spawnedAs ??= prefab;
      return guid ?? -1;
    } finally {
      this.constructing = outer;
    }
  }

  retire(entity: Entity): void {
    if (!entity.valid) return;
    entity.valid = false;
    entity.retiredAt = this.core.ticks;
    this.live.delete(entity.guid);
    this.asleep.delete(entity);
    if (entity.transform) this.grid.remove(entity.transform);
    if (entity.physics) this.core.moving.delete(entity.physics);
    if (entity.animState) this.core.animator.cancel(entity.animState);
    this.core.session.forget(entity);
    // It keeps its own link, so that its position can still be read in this tick.
    entity.parent?.children?.delete(entity);
    for (const child of Array.from(entity.children ?? [])) {
      this.core.callLua("RemoveEntity", child.guid);
      if (child.valid) child.setParent(undefined);
    }
  }

  wakeNew(): void {
    drain(this.asleep, (entity) => this.core.callLua("OnEntityWake", entity.guid));
  }
}

import type { Core } from "../core.ts";
import type { Entity } from "../entities/entity.ts";
import { PREFAB_NOT_ON_CLIENT } from "../findings.ts";
import { reportMissingOnServer, takeVariable } from "./declarations.ts";
import { deliverToClient } from "./rpc.ts";
import type { Link } from "./sender.ts";
import type { NetVariable } from "./variable.ts";
import type { EntityUpdate, Packet } from "./wire.ts";

/** A client's side of replication. */
export class Receiver {
  /** By network id. */
  readonly copies = new Map<number, Entity>();
  /** The entity variables that name each network id, which become dirty when that entity arrives. */
  private readonly references = new Map<number, Set<NetVariable>>();
  /** What is left to do of the packets that have arrived. A Lua error loses only the step that raised it. */
  private readonly steps = new Set<() => void>();

  constructor(
    private readonly core: Core,
    readonly link: Link,
  ) {}

  receive(): void {
    this.link.down.deliver((packet) => this.plan(packet));
    for (const step of this.steps) {
      this.steps.delete(step);
      step();
    }
  }

  refer(variable: NetVariable, from: number | undefined, to: number | undefined): void {
    const earlier = from === undefined ? undefined : this.references.get(from);
    if (from !== undefined && earlier?.delete(variable) && earlier.size === 0) this.references.delete(from);
    if (to !== undefined) this.references.set(to, (this.references.get(to) ?? new Set()).add(variable));
  }

  forget({ networkId, variables }: Entity): void {
    if (networkId !== undefined) this.copies.delete(networkId);
    for (const variable of variables?.values() ?? []) this.refer(variable, variable.entityId, undefined);
  }

  /** As in the game, a new entity has its tags and parent when `ReplicateEntity` runs, and its variables only after. */
  private plan({ users, tiles, entities, removed, rpcs }: Packet): void {
    const { core, steps } = this;
    const fresh = entities.filter((update) => update.prefab !== undefined);
    const eachFresh = (act: (entity: Entity, update: EntityUpdate) => void): void => {
      for (const update of fresh) steps.add(() => this.withCopy(update, act));
    };
    if (users) core.session.users = new Map(users.map((user) => [user.id, user]));
    for (const [key, tile] of tiles) core.terrain.set(key, tile);
    for (const update of fresh) steps.add(() => this.construct(update));
    steps.add(() => {
      for (const update of entities) this.withCopy(update, this.applyState);
    });
    for (const id of removed) steps.add(() => this.remove(id));
    eachFresh((entity) => core.callLua("ReplicateEntity", entity.guid));
    steps.add(() => {
      for (const update of entities) this.withCopy(update, applyVariables);
    });
    for (const update of entities) if (update.links) steps.add(() => this.withCopy(update, applyOwner));
    for (const rpc of rpcs) steps.add(() => deliverToClient(core, rpc));
    // With more than one packet due, listeners still see each one's values.
    steps.add(() => core.session.dirtyEvents.pushAll());
  }

  private withCopy(update: EntityUpdate, act: (entity: Entity, update: EntityUpdate) => void): void {
    const entity = this.copies.get(update.id);
    if (entity) act(entity, update);
  }

  private construct({ id, prefab = "", variables }: EntityUpdate): void {
    const entity = this.core.entities.get(this.core.entities.spawn(prefab));
    if (entity?.network) {
      entity.network.id = id;
      this.copies.set(id, entity);
      for (const variable of this.references.get(id) ?? []) variable.queueEvent();
      return;
    }
    const cause = entity ? "its function adds no Network on a client" : "a client cannot spawn that prefab";
    this.core.reporter.report(PREFAB_NOT_ON_CLIENT, `the server has a networked '${prefab}', but ${cause}`, {
      hint: "Set all_clients_require_mod = true in modinfo.lua, and call inst.entity:AddNetwork() on both sides.",
      // AddNetwork declares variables, so the first one's line is that of the call.
      at: variables?.[0]?.declaration.at,
    });
  }

  private remove(id: number): void {
    const entity = this.copies.get(id);
    this.copies.delete(id);
    if (entity) this.core.callLua("RemoveEntity", entity.guid);
  }

  private readonly applyState = (entity: Entity, update: EntityUpdate): void => {
    const { links, tags, pose, presence, look, playback, shape } = update;
    const { transform, animState } = entity;
    const prediction = entity.network?.prediction;
    if (links) this.applyParent(entity, links.parent);
    if (tags) {
      entity.tags.clear();
      for (const tag of tags) entity.tags.add(tag);
    }
    if (pose && prediction) prediction.receivePose(pose);
    else if (pose && transform) {
      transform.scale = pose.scale;
      transform.adopt(pose.position, pose.rotation);
    }
    if (presence) ({ hidden: entity.hidden, inLimbo: entity.inLimbo } = presence);
    if (look) animState?.restyle(look);
    if (playback && prediction) prediction.receivePlayback(playback);
    else if (playback) animState?.record(playback);
    if (shape) entity.physics?.reshape(shape);
  };

  private applyParent(entity: Entity, id: number | undefined): void {
    const parent = id === undefined ? undefined : this.copies.get(id);
    // A parent and child that have swapped places arrive one after the other.
    if (parent?.isInside(entity)) parent.setParent(undefined);
    entity.setParent(parent);
  }
}

function applyVariables(entity: Entity, { prefab, variables }: EntityUpdate): void {
  if (variables) for (const update of variables) takeVariable(entity, update);
  if (prefab === undefined || !entity.network) return;
  entity.network.replicated = true;
  const sent = new Set(variables?.map(({ declaration }) => declaration.name));
  for (const [name, variable] of entity.variables ?? []) if (!sent.has(name)) reportMissingOnServer(variable);
}

function applyOwner(entity: Entity, { links }: EntityUpdate): void {
  if (links?.owner !== undefined && links.owner !== entity.network?.owner)
    entity.core.session.assign(entity, links.owner);
}

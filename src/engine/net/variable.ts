import { LuaTable, type LuaValue, untracked, willChange } from "../../vm/index.ts";
import type { Core } from "../core.ts";
import { Change } from "../entities/change.ts";
import type { Entity, Part } from "../entities/entity.ts";
import { NETVAR_CLIENT_SET, NETVAR_RANGE } from "../findings.ts";
import { Networked } from "./networked.ts";
import { ENTITY_TYPE, type VariableType } from "./variable-types.ts";
import type { Declaration, VariableUpdate, WireValue } from "./wire.ts";

function same(a: WireValue, b: WireValue): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** An entity's net variables. */
export class Variables implements Part {
  readonly byName = new Map<string, NetVariable>();
  /** On a server: those that clients have yet to hear of, each with whether `set` made it dirty. */
  unsent: Map<NetVariable, boolean> | undefined;
  /** On a client: what the server sent for variables that are not declared here. */
  undeclared: Map<string, VariableUpdate> | undefined;
  /** Hears of each variable that is declared, or that `set` changes. */
  onSet: ((variable: NetVariable) => void) | undefined;

  constructor(
    readonly entity: Entity,
    readonly core: Core,
  ) {}

  note(variable: NetVariable, forced: boolean): void {
    this.onSet?.(variable);
    if (this.entity.networkId === undefined || this.core.peers.clients.size === 0) return;
    this.unsent ??= new Map();
    this.unsent.set(variable, forced || (this.unsent.get(variable) ?? false));
    this.entity.changed(Change.variables);
  }

  sent(): void {
    this.unsent = undefined;
  }

  onRetire(): void {
    for (const variable of this.byName.values()) this.core.peers.refer(variable, variable.entityId, undefined);
  }
}

export class NetVariable {
  private stored: WireValue;
  /** After `set_local` the other side may hold anything, so the next `set` counts as a change. */
  private diverged = false;

  constructor(
    private readonly owner: Variables,
    readonly type: VariableType,
    readonly declaration: Declaration,
    private readonly event: string | undefined,
  ) {
    this.stored = type.initial;
  }

  get entity(): Entity {
    return this.owner.entity;
  }

  /** For a `net_entity`, the network id that it holds, or the GUID of an entity that has none. */
  get entityId(): number | undefined {
    return this.type === ENTITY_TYPE && typeof this.stored === "number" ? this.stored : undefined;
  }

  value(): LuaValue {
    const { stored, entityId } = this;
    if (entityId === undefined) return typeof stored === "object" ? LuaTable.of(stored) : stored;
    const { peers, entities } = this.owner.core;
    return (peers.entityWithId(entityId) ?? entities.get(entityId))?.script;
  }

  set(value: LuaValue): void {
    const { core, entity } = this.owner;
    const encoded = this.encode(value);
    const clientsCopy = core.role === "client" ? entity.part(Networked) : undefined;
    // Until the server's values arrive, as in a post-init, this only gives a default.
    if (clientsCopy?.replicated && entity.pristineTags) this.reportClientSet();
    if (!this.diverged && same(encoded, this.stored)) return;
    this.store(encoded);
    this.diverged = false;
    this.owner.note(this, true);
    if (!clientsCopy) this.queueEvent();
  }

  setLocal(value: LuaValue): void {
    this.store(this.encode(value));
    this.diverged = true;
  }

  update(forced: boolean): VariableUpdate {
    return { declaration: this.declaration, value: this.stored, forced };
  }

  receive({ value, forced }: VariableUpdate): void {
    if (forced || !same(value, this.stored)) this.queueEvent();
    this.store(value);
  }

  queueEvent(): void {
    if (this.event !== undefined) this.owner.core.dirtyEvents.queue(this.entity, this.event);
  }

  private store(value: WireValue): void {
    const earlier = this.entityId;
    willChange(this).stored = value;
    if (this.type === ENTITY_TYPE && this.entity.valid) this.owner.core.peers.refer(this, earlier, this.entityId);
  }

  private encode(value: LuaValue): WireValue {
    return this.type.encode(value, (fault) => this.reportRange(fault), this.owner.core);
  }

  private reportRange(fault: string): void {
    const { reporter } = this.owner.core;
    const at = reporter.here() ?? this.declaration.at;
    const message = `the ${this.type.name} '${this.declaration.name}' of ${this.entity.label} was given ${fault}`;
    if (at) reporter.report(NETVAR_RANGE, message, { hint: "Clamp the value, or use a wider type.", at });
  }

  /** The game's own scripts may do this to their own variables; that is no mod's fault. */
  private reportClientSet(): void {
    const { reporter } = this.owner.core;
    const at = reporter.here();
    if (!at) return;
    const subject = `the net variable '${this.declaration.name}' of ${this.entity.label}`;
    reporter.report(NETVAR_CLIENT_SET, `set was called on a client for ${subject}; the server never sees that value`, {
      hint: "Call set only where TheWorld.ismastersim is true. On a client use set_local, or ask the server with an RPC.",
      at,
    });
  }
}

// A player has thousands, which are too many to compare at each restore.
untracked(NetVariable);

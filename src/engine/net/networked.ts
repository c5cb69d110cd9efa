import type { Entity } from "../entities/entity.ts";
import type { Prediction } from "./prediction.ts";
import type { NetVariable } from "./variable.ts";
import type { VariableUpdate } from "./wire.ts";

/** An entity's `Network`. */
export class Networked {
  /** The same on every side. An entity that a client made for itself has none. */
  id: number | undefined;
  /** The id of the user whose player it is. */
  owner: string | undefined;
  /** If set, only the owner of this entity is sent it. */
  target: Entity | undefined;
  userFlags = 0;
  playerAge = 0;
  /** On a server: the `Change` bits and the variables that clients have yet to hear of. */
  changes = 0;
  readonly unsent = new Map<NetVariable, { forced: boolean }>();
  /** On a client: what the server sent for variables that are not declared here. */
  undeclared: Map<string, VariableUpdate> | undefined;
  /** On a client: whether it has had the server's state. */
  replicated = false;
  prediction: Prediction | undefined;

  constructor(readonly entity: Entity) {
    this.id = entity.core.role === "client" ? undefined : entity.guid;
  }

  /** The prefab that a client constructs it from. */
  get prefab(): string | undefined {
    return this.entity.spawnedAs ?? this.entity.prefab;
  }

  get isReplicable(): boolean {
    return this.id !== undefined && this.prefab !== undefined;
  }

  /** Whether only the server moves it. */
  get followsServer(): boolean {
    return this.replicated && !this.prediction;
  }

  /** A client gets an entity only with its networked ancestors. */
  isVisibleTo(userId: string): boolean {
    if (!this.entity.valid || !this.isReplicable) return false;
    if (this.target && this.target.network?.owner !== userId) return false;
    const parent = this.entity.parent?.network;
    return !parent?.isReplicable || parent.isVisibleTo(userId);
  }
}

import type { Entity } from "../entities/entity.ts";
import type { Networked } from "./networked.ts";
import { Change, type EntityUpdate, type Pose, type VariableUpdate } from "./wire.ts";

/** The parent that clients know of. */
export function replicatedParent({ parent }: Entity): Networked | undefined {
  return parent?.network?.isReplicable ? parent.network : undefined;
}

/** Relative to the parent if clients have that, else to the world. */
export function poseOf(entity: Entity, teleported: boolean): Pose | undefined {
  const { transform } = entity;
  if (!transform) return undefined;
  const isLocal = replicatedParent(entity) !== undefined;
  const position = isLocal ? transform.position : transform.worldPosition;
  return {
    position,
    rotation: isLocal ? transform.rotation : transform.worldRotation,
    scale: transform.scale,
    teleported,
  };
}

/** All that a client needs to construct the entity. */
export function wholeState(network: Networked): EntityUpdate {
  const variables = Array.from(network.entity.variables?.values() ?? [], (variable) => variable.update(false));
  return describe(network, ~0, network.prefab, variables);
}

/** What has changed since the server last sent it. */
export function changedState(network: Networked): EntityUpdate {
  const { changes, unsent } = network;
  const variables =
    unsent.size > 0 ? Array.from(unsent, ([variable, { forced }]) => variable.update(forced)) : undefined;
  return describe(network, changes, undefined, variables);
}

function describe(
  { entity, owner }: Networked,
  changes: number,
  prefab: string | undefined,
  variables: VariableUpdate[] | undefined,
): EntityUpdate {
  return {
    id: entity.guid,
    prefab,
    links: changes & Change.audience ? { parent: replicatedParent(entity)?.id, owner } : undefined,
    tags: changes & Change.tags ? [...entity.tags] : undefined,
    pose: changes & (Change.pose | Change.audience) ? poseOf(entity, (changes & Change.teleport) !== 0) : undefined,
    presence: changes & Change.presence ? { hidden: entity.hidden, inLimbo: entity.inLimbo } : undefined,
    look: changes & Change.look ? entity.animState?.look : undefined,
    playback: changes & Change.playback ? entity.animState?.playback : undefined,
    shape: changes & Change.shape ? entity.physics?.shape : undefined,
    variables,
  };
}

import type { Entity, Game, Methods } from "../../game/index.ts";
import type { Callback } from "../../vm/index.ts";

export type Classified = NonNullable<Entity["player_classified"]>;

/** A replica that, on a player, keeps what only that player may know in `player_classified`. */
export interface ClassifiedReplica {
  inst: Entity;
  classified: Classified | undefined;
  ondetachclassified: Callback | undefined;
  AttachClassified(classified: Classified): void;
  DetachClassified(): void;
}

export function initClassifiedReplica({ G }: Game, self: ClassifiedReplica, inst: Entity): void {
  self.inst = inst;
  const classified = inst.player_classified;
  if (G.TheWorld.ismastersim) self.classified = classified;
  else if (classified) self.AttachClassified(classified);
}

export function classifiedMethods(): Methods<ClassifiedReplica> {
  return {
    AttachClassified(self, classified) {
      self.classified = classified;
      self.ondetachclassified = (): void => self.DetachClassified();
      self.inst.ListenForEvent("onremove", self.ondetachclassified, classified);
    },
    DetachClassified(self) {
      self.classified = undefined;
      self.ondetachclassified = undefined;
    },
  };
}

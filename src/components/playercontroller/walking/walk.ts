/** Chooses, each tick, which way of walking applies. */
import type { PlayerController } from "../types.ts";
import { setWalkMode } from "./mode.ts";

/** A predicted hop ends before the server's does, and the player need not wait for that. */
export function isTooBusyToWalk(self: PlayerController): boolean {
  if (!self.IsBusy()) return false;
  const { inst } = self;
  return !(inst.sg && inst.HasTag("boathopping") && !inst.sg.HasStateTag("boathopping"));
}

/** Gives whether the direction keys move the player, and are not held up or turning a boat or a cannon. */
export function walk(self: PlayerController, dt: number, busy: boolean): boolean {
  if (busy) self.DoClientBusyOverrideLocomote();
  if (busy || self.DoPredictWalking(dt) || self.DoDragWalking(dt)) {
    self.recent_bufferedaction.act = undefined;
    return !busy;
  }
  const { inst } = self;
  if (inst.components.boatcannonuser?.GetCannon()) return false;
  const atHelm = inst.HasTag("steeringboat") || inst.HasTag("rotatingboat");
  announceHelm(self, atHelm);
  if (!atHelm) self.DoDirectWalking(dt);
  else if (inst.HasTag("steeringboat")) self.DoBoatSteering(dt);
  return !atHelm;
}

function announceHelm(self: PlayerController, atHelm: boolean): void {
  if (atHelm === Boolean(self.wassteering)) return;
  const { inst } = self;
  // The first name is the game's spelling.
  inst.GetCurrentPlatform()?.PushEvent(atHelm ? "starsteeringreticule" : "endsteeringreticule", { player: inst });
  self.wassteering = atHelm || undefined;
}

/** Ends a walk by key or by drag. A walk to a clicked point goes on. */
export function halt(self: PlayerController): void {
  if (!self.directwalking && !self.dragwalking) return;
  self.locomotor?.Stop();
  self.locomotor?.Clear();
  setWalkMode(self, "none");
  if (!self.ismastersim) self.RemoteStopWalking();
}

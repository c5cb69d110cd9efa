import { call, ipairs } from "../../vm/index.ts";
import type { ChargeTracker, Move, Trigger, UseMode } from "./types.ts";

export function canAfford(mode: UseMode, points: number, cost: number): boolean {
  return points >= cost || (mode === "nearestpartial" && points > 0);
}

/** The points that an affordable move takes. Block stops are the multiples of its cost. */
export function price(mode: UseMode, points: number, cost: number): number {
  if (mode === "all") return points;
  if (mode === "exact" || cost === 0) return cost;
  const partBlock = points % cost;
  return mode === "nearestwhole" ? partBlock + cost : partBlock || cost;
}

/** Performs the dearest affordable move of a trigger. Of two that cost the same, the one added first wins. */
export function performMove(self: ChargeTracker, trigger: Trigger, ticks?: number): void {
  let best: Move | undefined;
  for (const move of ipairs(self.moves)) {
    if (move.on !== trigger || move.ticks !== ticks) continue;
    if ((!best || move.cost > best.cost) && self.CanUse(move.cost)) best = move;
  }
  if (!best) return;
  // Known before `fn` runs, which may well unequip or remove the item.
  const actor = self.GetOwner() ?? self.inst;
  const spent = self.Use(best.cost);
  if (best.fn) call(best.fn, self.inst, spent);
  if (best.state !== undefined && actor.IsValid()) actor.sg?.GoToState(best.state);
}

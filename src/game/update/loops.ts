import { type Callback, call, callValue, type Dict, get } from "../../vm/index.ts";
import type { Entity } from "../entity/types.ts";
import type { Game } from "../game.ts";
import { defineGlobals } from "../language/define-globals.ts";
import { installComponentUpdates } from "./components.ts";

declare module "../globals.ts" {
  interface Globals {
    /** By the GUID of the entity whose `Physics` was given the callback. */
    PhysicsCollisionCallbacks: Dict<number, Callback<[inst?: Entity, other?: Entity, ...contact: number[]]>>;
  }
}

/** The functions that the engine calls on each tick, in this order. */
export function installUpdateLoops(game: Game): void {
  const { G, vm } = game;
  const components = installComponentUpdates(game);

  defineGlobals(game, {
    StaticUpdate() {
      G.RunStaticScheduler(G.TheSim.GetStaticTick());
      G.TickRPCQueue();
    },
    Update(dt: number) {
      const tick = G.TheSim.GetTick();
      G.RunScheduler(tick);
      components.update(dt);
      G.SGManager.Update(tick);
    },
    PhysicsCollisionCallbacks: {},
    OnPhysicsCollision(first: number, second: number, ...contact: number[]) {
      for (const [guid, otherGuid] of [[first, second], [second, first]]) {
        const callback = get(G.PhysicsCollisionCallbacks, guid);
        if (callback) call(callback, get(G.Ents, guid), get(G.Ents, otherGuid), ...contact);
      }
    },
    PostPhysicsWallUpdate() {},
    PostUpdate() {
      // Defined by the updatelooper component, once that is loaded.
      const runPostUpdates = vm.globals.get("UpdateLooper_PostUpdate");
      if (runPostUpdates) callValue(runPostUpdates, []);
    },
    WallUpdate(dt: number) {
      G.HandleRPCQueue();
      components.wallUpdate(dt);
      G.TheCamera.Update(dt);
      G.TheInput.OnUpdate();
    },
  });
}

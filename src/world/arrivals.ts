import { playerSave } from "../engine/index.ts";
import { raise } from "../vm/index.ts";
import type { Cluster, Seat } from "./cluster.ts";
import type { ScriptLayer, Spawn } from "./layer.ts";
import { despawn } from "./saving/built-in.ts";

/** Ticks that joining or leaving may take, besides the lag. */
const LONGEST_WAIT = 300;

/** Brings users' players into the world and takes them out, and ticks until that is done. Call it inside a guard. */
export class Arrivals {
  constructor(
    private readonly cluster: Cluster,
    private readonly layer: ScriptLayer,
    private readonly tick: () => void,
  ) {}

  spawn(seat: Seat, spawn: Omit<Spawn, "user">): void {
    const { server } = seat.shard;
    server.enter("load", () => this.layer.spawnPlayer(server, { ...spawn, user: seat.user }));
    this.awaitReady([seat], 0);
  }

  /** A user who has connected has the world but no player, while choosing a character. */
  greet({ shard: { server }, user }: Seat, ticks: number): void {
    server.enter("load", () => server.G.TheWorld.PushEvent("ms_clientauthenticationcomplete", { userid: user.id }));
    for (let left = ticks; left > 0; left--) this.tick();
  }

  replace(seat: Seat, spawn: Omit<Spawn, "user">): void {
    const { server } = seat.shard;
    server.enter("load", () => this.layer.removePlayer(server, seat.user));
    // Until the removal has reached them, clients would count as ready with the old player.
    for (let left = this.cluster.lag + 1; left > 0; left--) this.tick();
    this.spawn(seat, spawn);
  }

  /** Loads their saved players. Whoever has none starts anew as `character`. */
  load(seats: readonly Seat[], character: string): void {
    const { layer } = this;
    const waits = seats.map(({ user, shard: { server } }) =>
      server.enter("load", () => {
        if (server.engine.storage.has(playerSave(user.id))) return layer.loadPlayer(server, user);
        layer.spawnPlayer(server, { user, character, isNew: true });
        return 0;
      }),
    );
    this.awaitReady(seats, Math.max(0, ...waits));
  }

  /** The tick in which the scripts let the player go also loads it on the other shard. */
  sendAway(seat: Seat): void {
    const { user, shard } = seat;
    const { server } = shard;
    server.enter("load", () =>
      this.layer.sendAway(server, server.playerOf(user) ?? raise("the player has been removed"), user),
    );
    this.tickUntil(() => seat.shard !== shard, "had still not left");
  }

  dismiss(seat: Seat): void {
    const { server } = seat.shard;
    this.cluster.dismiss(seat);
    server.G.TheWorld.PushEvent("ms_clientdisconnected", { userid: seat.user.id });
    const player = server.playerOf(seat.user);
    if (!player) return;
    server.G.TheWorld.PushEvent("ms_playerdisconnected", { player, wasExpected: true });
    despawn(player);
    this.layer.removePlayer(server, seat.user);
  }

  private awaitReady(seats: readonly Seat[], leastTicks: number): void {
    const isReady = ({ role, side, shard: { server } }: Seat): boolean =>
      // A host may be away on the other shard, and then never becomes ready here.
      (role === "client" && server.role !== "host" ? [server, side] : [side]).every((each) =>
        each.enter("tick", () => this.layer.isReady(each)),
      );
    this.tickUntil((waited) => seats.every(isReady) && waited >= leastTicks, "was still not ready");
  }

  private tickUntil(isDone: (waited: number) => boolean, complaint: string): void {
    const longest = LONGEST_WAIT + 4 * this.cluster.lag;
    for (let waited = 0; !isDone(waited); waited++) {
      if (waited === longest) raise(`the player ${complaint} after ${longest} ticks`);
      this.tick();
    }
  }
}

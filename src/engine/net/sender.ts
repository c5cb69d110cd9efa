import type { Core } from "../core.ts";
import type { Entity } from "../entities/entity.ts";
import type { User } from "../types.ts";
import type { Channel } from "./channel.ts";
import type { Networked } from "./networked.ts";
import { changedState, replicatedParent, wholeState } from "./snapshot.ts";
import type { NetVariable } from "./variable.ts";
import { Change, type EntityUpdate, emptyPacket, isEmpty, type Packet, type Rpc } from "./wire.ts";

/** The two channels between a server and one client. */
export interface Link {
  readonly user: User;
  readonly down: Channel<Packet>;
  readonly up: Channel<Rpc>;
}

interface Client {
  readonly link: Link;
  /** The entities that it has been told to construct. */
  readonly known: Set<Networked>;
  packet: Packet;
  /** Whether every entity has to be looked at: after it has joined, and after a player has changed hands. */
  reviewsAll: boolean;
}

/** A server's side of replication. It exists while clients are linked, and looks only at the entities that changed. */
export class Sender {
  private readonly clients = new Map<string, Client>();
  private readonly changed = new Set<Networked>();

  constructor(private readonly core: Core) {
    core.terrain.onChange = (key, tile) => {
      for (const { packet } of this.clients.values()) packet.tiles.push([key, tile]);
    };
  }

  get links(): Link[] {
    return Array.from(this.clients.values(), (client) => client.link);
  }

  add(link: Link): void {
    const packet = { ...emptyPacket(), tiles: [...this.core.terrain.tiles] };
    this.clients.set(link.user.id, { link, known: new Set(), packet, reviewsAll: true });
  }

  remove(userId: string): void {
    this.clients.delete(userId);
  }

  note(network: Networked, what: Change): void {
    network.changes |= what;
    this.changed.add(network);
  }

  /** `forced` says that `set` made it dirty, and not just that it was declared. */
  noteVariable(network: Networked, variable: NetVariable, forced: boolean): void {
    if (forced || !network.unsent.has(variable)) network.unsent.set(variable, { forced });
    this.note(network, Change.variables);
  }

  ownersChanged(): void {
    for (const client of this.clients.values()) client.reviewsAll = true;
  }

  tellUsers(users: readonly User[]): void {
    for (const { packet } of this.clients.values()) packet.users = users;
  }

  sendRpc(userId: string, rpc: Rpc): void {
    this.clients.get(userId)?.packet.rpcs.push(rpc);
  }

  flush(): void {
    const updates = new Map<Networked, EntityUpdate>();
    for (const client of this.clients.values()) {
      if (client.reviewsAll) for (const entity of this.core.entities.all()) this.review(client, entity);
      client.reviewsAll = false;
      for (const network of this.changed) if (network.changes & Change.audience) this.review(client, network.entity);
      this.addChanges(client, updates);
      if (isEmpty(client.packet)) continue;
      client.link.down.send(client.packet);
      client.packet = emptyPacket();
    }
    for (const network of this.changed) {
      network.changes = 0;
      if (network.unsent.size > 0) network.unsent.clear();
    }
    this.changed.clear();
  }

  /** Has the client construct or remove the entity, if whether it may see it has changed. */
  private review(client: Client, { network }: Entity): void {
    if (!network) return;
    const { known, packet, link } = client;
    if (!network.isVisibleTo(link.user.id)) {
      if (known.delete(network)) packet.removed.push(network.entity.guid);
    } else if (!known.has(network)) {
      const parent = replicatedParent(network.entity);
      if (parent) this.review(client, parent.entity);
      known.add(network);
      packet.entities.push(wholeState(network));
    }
  }

  /** `updates` lets the clients share the work. */
  private addChanges({ known, packet }: Client, updates: Map<Networked, EntityUpdate>): void {
    const constructed = new Set(packet.entities.map((update) => update.id));
    for (const network of this.changed) {
      if (!known.has(network) || constructed.has(network.entity.guid)) continue;
      const update = updates.get(network) ?? changedState(network);
      if (this.clients.size > 1) updates.set(network, update);
      packet.entities.push(update);
    }
  }
}

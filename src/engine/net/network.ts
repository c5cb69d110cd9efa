import type { Core } from "../core.ts";
import type { Connection, User } from "../types.ts";
import { Channel } from "./channel.ts";
import { Receiver } from "./receiver.ts";
import { Sender } from "./sender.ts";
import type { Packet, Rpc } from "./wire.ts";

/** Lets a user into the server's game and, if the user has a client, links the two. */
export function connect(
  server: Core,
  network: { readonly lag: number },
  user: User,
  client: Core | undefined,
): Connection {
  const { session } = server;
  const announce = (): void => session.sender?.tellUsers([...session.users.values()]);
  session.users.set(user.id, user);
  if (client) {
    const link = { user, down: new Channel<Packet>(client, network), up: new Channel<Rpc>(server, network) };
    session.sender ??= new Sender(server);
    session.sender.add(link);
    client.session.network = network;
    client.session.receiver = new Receiver(client, link);
  }
  announce();
  return {
    user,
    leave(): void {
      session.users.delete(user.id);
      session.sender?.remove(user.id);
      if (client) client.session.receiver = undefined;
      announce();
    },
  };
}

/** One direction of a link. It is reliable and keeps order, also when the lag changes on the way. */
export class Channel<Message> {
  private readonly onTheWay = new Set<{ readonly due: number; readonly message: Message }>();

  constructor(
    private readonly receiver: { readonly ticks: number },
    private readonly network: { readonly lag: number },
  ) {}

  send(message: Message): void {
    this.onTheWay.add({ due: this.receiver.ticks + 1 + this.network.lag, message });
  }

  /** Hands over each message that has arrived. */
  deliver(receive: (message: Message) => void): void {
    if (this.onTheWay.size === 0) return;
    for (const entry of this.onTheWay) {
      if (entry.due > this.receiver.ticks) return;
      this.onTheWay.delete(entry);
      receive(entry.message);
    }
  }
}

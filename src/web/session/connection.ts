import { InputError } from "../../diagnostics/index.ts";
import type { SessionApi } from "./protocol.ts";
import { LeftOutError, Remote } from "./rpc.ts";

/** Lua's own limits end nearly every runaway well before this. */
const LONGEST_CALL_MS = 20_000;
/** Two minutes of play. Making more calls than this again would be a noticeable wait. */
const LONGEST_HISTORY = 3600;

type Call<Answer> = (remote: Remote<SessionApi>) => Promise<Answer>;

/**
 * The line to a world's worker. It starts on the core worker, which is quick to fetch. If that meets something that it
 * leaves out, the whole worker takes over by making the world's calls again: the same input gives the same world.
 */
export class Connection {
  isClosed = false;
  private remote: Remote<SessionApi>;
  /** The calls since the world was opened, while the core worker runs it. */
  private history: Call<unknown>[] | undefined;
  private unanswered = 0;
  private last: Promise<unknown> = Promise.resolve();

  constructor(whole: boolean) {
    this.history = whole ? undefined : [];
    this.remote = new Remote(whole ? import("worker:whole") : import("worker:core"));
  }

  get isBusy(): boolean {
    return this.unanswered > 0;
  }

  /** Resolves when every call made so far has settled. */
  get idle(): Promise<unknown> {
    return this.last;
  }

  call<Name extends keyof SessionApi>(
    method: Name,
    ...args: Parameters<SessionApi[Name]>
  ): Promise<ReturnType<SessionApi[Name]>> {
    this.unanswered++;
    const answer = this.last.then(() => {
      if (method === "open") this.history &&= [];
      return this.send((remote) => remote.call(method, ...args));
    });
    this.last = Promise.allSettled([answer]).then(() => this.unanswered--);
    return answer;
  }

  close(reason?: Error): void {
    this.isClosed = true;
    this.remote.stop(reason);
  }

  private async send<Answer>(call: Call<Answer>): Promise<Answer> {
    if (this.history?.length === LONGEST_HISTORY) await this.changeToWhole();
    await this.remote.started;
    const watchdog = setTimeout(() => {
      this.close(new InputError(`The world did not answer for ${LONGEST_CALL_MS / 1000} seconds, and was stopped.`));
    }, LONGEST_CALL_MS);
    try {
      const answer = await call(this.remote);
      this.history?.push(call);
      return answer;
    } catch (error) {
      if (!(error instanceof LeftOutError)) throw error;
    } finally {
      clearTimeout(watchdog);
    }
    await this.changeToWhole();
    return this.send(call);
  }

  private async changeToWhole(): Promise<void> {
    if (this.isClosed) return;
    const history = this.history ?? [];
    this.history = undefined;
    this.remote.stop();
    this.remote = new Remote(import("worker:whole"));
    await Promise.all(history.map((call) => call(this.remote)));
  }
}

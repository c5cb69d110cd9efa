import { InputError } from "../../diagnostics/index.ts";

type Methods<Api> = { [Name in keyof Api]: (...args: never[]) => unknown };

interface Request {
  readonly method: string;
  readonly args: never[];
}

type Reply = { readonly result: unknown } | { readonly error: string; readonly isInputError: boolean };

/** A call that will get no answer, because its worker was ended on purpose. */
export class StoppedError extends Error {
  override name = "StoppedError";
}

/** In a worker: answers the calls of a `Remote`, in order. */
export function answerCalls<Api extends Methods<Api>>(api: Api): void {
  const answer = ({ method, args }: Request): Reply => {
    try {
      return { result: api[method as keyof Api](...args) };
    } catch (error) {
      return {
        error: error instanceof Error ? error.message : String(error),
        isInputError: error instanceof InputError,
      };
    }
  };
  self.addEventListener("message", ({ data }: MessageEvent<Request>) => self.postMessage(answer(data)));
}

/** A worker, called like an object. Starting it from text makes it work from any origin and through any bundler. */
export class Remote<Api extends Methods<Api>> {
  private readonly url: string;
  private readonly worker: Worker;
  private readonly waiting: { resolve(result: unknown): void; reject(error: Error): void }[] = [];
  private ended: Error | undefined;
  private lastCall: Promise<unknown> = Promise.resolve();

  constructor(source: string) {
    this.url = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    this.worker = new Worker(this.url, { name: "dstlab" });
    this.worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.hear(data));
    this.worker.addEventListener("error", ({ message }) => {
      this.stop(new Error(message || "Its worker could not start. The page must allow workers from blob: addresses."));
    });
  }

  get isStopped(): boolean {
    return this.ended !== undefined;
  }

  get isBusy(): boolean {
    return this.waiting.length > 0;
  }

  /** Settles when every call made so far has. */
  async idle(): Promise<void> {
    await Promise.allSettled([this.lastCall]);
  }

  call<Name extends keyof Api>(method: Name, ...args: Parameters<Api[Name]>): Promise<ReturnType<Api[Name]>> {
    const answer = new Promise<ReturnType<Api[Name]>>((resolve, reject) => {
      if (this.ended) return reject(this.ended);
      this.worker.postMessage({ method, args });
      this.waiting.push({ resolve, reject });
    });
    this.lastCall = answer;
    return answer;
  }

  /** Ends the worker, whatever it is running. */
  stop(reason: Error = new StoppedError("The sandbox was stopped.")): void {
    this.ended ??= reason;
    this.worker.terminate();
    URL.revokeObjectURL(this.url);
    for (const call of this.waiting.splice(0)) call.reject(reason);
  }

  private hear(reply: Reply): void {
    const call = this.waiting.shift();
    if ("result" in reply) call?.resolve(reply.result);
    else call?.reject(reply.isInputError ? new InputError(reply.error) : new Error(reply.error));
  }
}

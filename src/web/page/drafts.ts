import { type Draft, decodeDraft, encodeDraft } from "../project/saved.ts";

const DATABASE = "dstlab";
const STORE = "drafts";

function outcomeOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
}

/** The projects that this browser keeps, by key. Where it keeps none, reading finds nothing and saving rejects. */
export class Drafts {
  private constructor(private readonly database: IDBDatabase | undefined) {}

  static async open(): Promise<Drafts> {
    try {
      const request = indexedDB.open(DATABASE);
      request.addEventListener("upgradeneeded", () => request.result.createObjectStore(STORE));
      return new Drafts(await outcomeOf(request));
    } catch {
      return new Drafts(undefined);
    }
  }

  async keys(): Promise<string[]> {
    const store = this.database?.transaction(STORE).objectStore(STORE);
    return store ? (await outcomeOf(store.getAllKeys())).map(String) : [];
  }

  /** Rejects with `InputError` if what is stored cannot be read. */
  async read(key: string): Promise<Draft | undefined> {
    const store = this.database?.transaction(STORE).objectStore(STORE);
    const saved: unknown = store && (await outcomeOf(store.get(key)));
    return saved === undefined ? undefined : decodeDraft(saved);
  }

  /** The write starts at once, so that it outlives a page that is closed straight after. No draft removes the key. */
  write(key: string, draft: Draft | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.database) return draft ? reject(new Error("This browser allows the page no storage.")) : resolve();
      const transaction = this.database.transaction(STORE, "readwrite");
      if (draft) transaction.objectStore(STORE).put(encodeDraft(draft), key);
      else transaction.objectStore(STORE).delete(key);
      transaction.addEventListener("complete", () => resolve());
      transaction.addEventListener("abort", () => reject(transaction.error));
      transaction.commit();
    });
  }
}

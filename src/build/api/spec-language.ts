import { Language } from "../../testing/specs/language/language.ts";
import { callValue, createVm, index, ipairs, type List, rawTable, toHost } from "../../vm/index.ts";
import { namedIn } from "./members.ts";

/** The words of specs. */
export interface Vocabulary {
  /** `describe`, `it` and their kin. */
  readonly declarations: readonly string[];
  readonly assertions: readonly string[];
  readonly matchers: readonly string[];
  readonly modifiers: readonly string[];
  /** The functions of `spy`, `stub` and `mock`. */
  readonly doubles: Readonly<Record<string, readonly string[]>>;
}

export function specVocabulary(): Vocabulary {
  const vm = createVm();
  const { library, words } = new Language(vm, false);
  return vm.enter("load", () => {
    // Loading a module is what defines its words.
    for (const name of ["assert", "match"]) library.import(name);
    const known = (kind: string): string[] =>
      ipairs(toHost<List<string>>(callValue(index(library.import("words"), "known"), [kind])[0])).sort();
    const membersOf = (name: string): string[] =>
      namedIn(rawTable(library.import(name)))
        .map(([key]) => key)
        .sort();
    return {
      declarations: [...words.keys()].map(String),
      assertions: known("assertion"),
      matchers: known("matcher"),
      modifiers: known("modifier"),
      doubles: Object.fromEntries(["spy", "stub", "mock"].map((name) => [name, membersOf(name)])),
    };
  });
}

import { annotations } from "./annotations.ts";
import { builtInChapters, builtInPrefabs } from "./built-in.ts";
import { engineChapter, simChapter } from "./declared.ts";
import { apiPage } from "./markdown.ts";
import { specVocabulary } from "./spec-language.ts";

/** The committed files that describe the API, by their path in the checkout. test/api.test.ts compares and writes them. */
export function generateApiFiles(): Record<string, string> {
  const chapters = [simChapter(), engineChapter(), ...builtInChapters()];
  const vocabulary = specVocabulary();
  return {
    "docs/api.md": apiPage(chapters, builtInPrefabs(), vocabulary),
    "lua/init/types/dstlab.lua": annotations(chapters, vocabulary),
  };
}

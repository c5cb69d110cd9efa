/** A name that the host or the game gave a file, where code given to `loadstring` is its own name. */
const PATH = /^(?:[^\n\r"=]*[/\\])?[^\n\r"=/\\]*\.lua$/i;
const CODE = /^\s*(?:return|local|--)\s/;
const SHOWN_CHARACTERS = 43;

/** A chunk's name as messages show it. A path is shown whole, with or without `@`. */
export function shortSource(chunkName: string): string {
  if (chunkName.startsWith("=") || chunkName.startsWith("@")) return chunkName.slice(1);
  if (chunkName.length < 1024 && PATH.test(chunkName) && !CODE.test(chunkName)) return chunkName;
  const [shown = ""] = chunkName.slice(0, SHOWN_CHARACTERS).split(/[\n\r\0]/, 1);
  return `[string "${shown}${shown.length < chunkName.length ? "..." : ""}"]`;
}

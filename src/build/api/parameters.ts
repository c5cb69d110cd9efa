import type { ArgumentInfo } from "../../engine/index.ts";

const REST: ArgumentInfo = { name: "...", type: "any", optional: false };
const LUA_KEYWORDS = /^(and|elseif|end|local|nil|not|or|repeat|then|until)$/;

/** The parameters of a JavaScript function, read from its source. Lua may leave any of them out. */
export function parametersOf(source: string): ArgumentInfo[] {
  const bare = /^(\w+) =>/.exec(source)?.[1];
  return (bare === undefined ? splitParameters(source) : [bare]).map((text, position) => {
    if (text.startsWith("...")) return REST;
    const name = /^_*([a-z]\w*)/i.exec(text)?.[1]?.toLowerCase() ?? `arg${position + 1}`;
    return { name: LUA_KEYWORDS.test(name) ? `${name}_` : name, type: "any", optional: true };
  });
}

function splitParameters(source: string): string[] {
  const parameters = [""];
  let depth = 0;
  for (const character of source.slice(source.indexOf("(") + 1)) {
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && --depth < 0) break;
    if (character === "," && depth === 0) parameters.push("");
    else parameters.push(parameters.pop() + character);
  }
  return parameters.map((text) => text.trim()).filter(Boolean);
}

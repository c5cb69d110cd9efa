import type { MemberInfo } from "../../engine/index.ts";
import type { Chapter, Section } from "./model.ts";
import type { Vocabulary } from "./spec-language.ts";

const OPENING = `# Lua API

What a mod, a scenario and a spec can call. Functions listed under "Do nothing" accept their calls and have no effect,
and the summary of \`dstlab test\` names those that a run touched. \`dstlab init\` writes the same API as
[LuaLS](https://luals.github.io/) annotations.

This page is generated from the bindings: \`npm run api\` rewrites it.`;

/** docs/api.md. */
export function apiPage(chapters: readonly Chapter[], prefabs: readonly string[], vocabulary: Vocabulary): string {
  const { declarations, assertions, matchers, modifiers } = vocabulary;
  const parts = new Map([
    ...chapters.map(({ title, intro, sections }): [string, string[]] => [title, [intro, ...sections.flatMap(section)]]),
    ["Prefabs", ["Those that the built-in layer can spawn.", list(prefabs)]],
    [
      "Spec words",
      [
        "[Specs](specs.md) says how they combine.",
        ...Object.entries({
          Declarations: declarations,
          Assertions: assertions,
          Matchers: matchers,
          Modifiers: modifiers,
        }).map(([kind, words]) => `${kind}: ${list(words)}`),
      ],
    ],
  ]);
  const contents = [...parts.keys()].map((title) => `- [${title}](#${title.toLowerCase().replaceAll(" ", "-")})`);
  const body = [...parts].flatMap(([title, paragraphs]) => [`## ${title}`, ...paragraphs]);
  return `${[OPENING, contents.join("\n"), ...body].filter(Boolean).join("\n\n")}\n`;
}

function section({ name, doc, globals, functions, separator, fields = {} }: Section): string[] {
  const entries = Object.entries(functions);
  const real = entries.filter(([, info]) => !info.stub);
  const documented = real.filter(([, info]) => info.doc !== "");
  const bullets = documented.map(([key, info]) => `- \`${signature(key, info)}${results(info)}\` ${info.doc}`);
  const aliases = globals.filter((global) => global !== name);
  const values = separator === "" ? Object.keys(fields) : [];
  return [
    `### ${name.replace(/^component\.|^replica\./, "")}`,
    [doc, aliases.length > 0 && `Global: ${list(aliases)}.`].filter(Boolean).join(" "),
    bullets.join("\n"),
    list(real.filter(([, info]) => info.doc === "").map(([key, info]) => signature(key, info))),
    ...stubParagraphs(entries.filter(([, info]) => info.stub)),
    values.length > 0 ? `Values: ${list(values)}` : "",
  ];
}

/** One for each reason. */
function stubParagraphs(stubs: readonly (readonly [string, MemberInfo])[]): string[] {
  const reasons = [...new Set(stubs.map(([, { doc }]) => doc))];
  const namesFor = (reason: string): string[] => stubs.filter(([, { doc }]) => doc === reason).map(([name]) => name);
  return reasons.map((reason) => `Do nothing: ${list(namesFor(reason))}. ${reason}`.trim());
}

function signature(name: string, { args, doc }: MemberInfo): string {
  const names = args?.map((arg) => (arg.optional && doc !== "" ? `${arg.name}?` : arg.name)) ?? ["..."];
  return `${name}(${names.join(", ")})`;
}

function list(items: readonly string[]): string {
  return items.map((item) => `\`${item}\``).join(", ");
}

function results({ returns }: MemberInfo): string {
  return returns.length > 0 ? `: ${returns.join(", ")}` : "";
}

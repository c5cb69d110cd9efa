import { placeOfFunction } from "../built-in/index.ts";
import { type Finding, legibleText, type Place, splitModPath } from "../diagnostics/index.ts";
import { findLines, textAt } from "../explain/index.ts";
import type { GameFiles } from "../files/index.ts";
import { pairs } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { entitiesWith } from "./entities.ts";
import { WRONG_RETURN } from "./findings.ts";
import { findWrongReturn } from "./returns.ts";
import type { Stage } from "./stage.ts";

/** The finding, at another line. */
export function movedTo(finding: Finding, at: Place | undefined, files: GameFiles): Finding {
  if (!at) return finding;
  const source = at.line === undefined ? undefined : legibleText(textAt(files, at).trim());
  return { ...finding, ...splitModPath(legibleText(at.source)), line: at.line, source };
}

/** The innermost line of the game's scripts that was running. */
function surfacedAt({ traceback = [] }: Finding): Place | undefined {
  const [, source, line] = /^(scripts\/\S+?):(\d+):/m.exec(traceback.join("\n")) ?? [];
  return source === undefined ? undefined : { source, line: Number(line) };
}

function surfacing(finding: Finding): string {
  const at = surfacedAt(finding);
  return at ? ` It surfaced at ${at.source}:${at.line}.` : "";
}

/** The line of a mod that started the task in which an error came. The task is still pending, as it never ended. */
function causeOfTask(stage: Stage, side: Side, { traceback = [] }: Finding): Place | undefined {
  const tasks = entitiesWith(side, "pendingtasks").flatMap((inst) =>
    inst.pendingtasks ? pairs(inst.pendingtasks) : [],
  );
  const running = tasks.flatMap(([task]) => {
    const code = placeOfFunction(task.fn);
    const isRunning =
      (task.nexttick ?? 0) <= side.engine.ticks && traceback.some((call) => call.startsWith(`${code?.source}:`));
    return (isRunning && stage.origins.get(side)?.causeOf(task)) || [];
  });
  return running[0];
}

/** Finds what a mod did that led to an error in which none of its lines was running. The world is as the error left it. */
export function traceBack(finding: Finding, stage: Stage): Finding | undefined {
  const { server, local } = stage.simulation;
  const side = finding.role === "client" ? local : server;
  return stage.look(() => {
    const wrong = finding.traceback && findWrongReturn(stage, side);
    if (wrong) {
      const hint = `${wrong.hint} It led to: ${finding.message}.`;
      return movedTo({ ...finding, code: WRONG_RETURN.code, message: wrong.message, hint }, wrong.at, side.files);
    }
    const cause = causeOfTask(stage, side, finding);
    const hint = `This line started the task that failed.${surfacing(finding)} ${finding.hint ?? ""}`.trim();
    return cause && movedTo({ ...finding, hint }, cause, side.files);
  }, side);
}

/** The names that an error is about, the likeliest first: those in its message, then those on the line where it came. */
function namesOf(finding: Finding, files: GameFiles): string[] {
  const [, named, path = ""] = /(?:field|method|local|upvalue) '(\w+)'|^cannot save (\S*):/.exec(finding.message) ?? [];
  const keys = path.split(".").filter((key) => /^[a-z_]\w*$/i.test(key));
  if (named === undefined) return keys.slice(1).reverse();
  const at = surfacedAt(finding);
  const beside = (at && textAt(files, at).match(/\b[a-z_]\w{4,}/gi)) ?? [];
  return [named, ...beside.filter((name) => !/^(components|local|target|owner)$/.test(name)).reverse()];
}

/** Failing that, blames the line near `suspect` which sets what the error is about, or else `suspect` itself. */
export function blame(finding: Finding, suspect: Place, files: GameFiles): Finding {
  const names = namesOf(finding, files);
  const lines = names.flatMap((name) => [
    ...findLines(files, new RegExp(`\\b${name}\\s*=[^=]|:Set${name}\\b`, "i"), [suspect.source]),
  ]);
  const at = lines.find(({ line = 0 }) => line >= (suspect.line ?? 0)) ?? lines[0] ?? suspect;
  const hint = `No line of the mod was running, so look at what is set up here.${surfacing(finding)} ${finding.hint ?? ""}`;
  return movedTo({ ...finding, hint: hint.trim() }, at, files);
}

import { didYouMean, isInMod } from "../../diagnostics/index.ts";
import { namedHooks } from "../../game/index.ts";
import type { Scene } from "../../world/explain/failure.ts";
import { knownModules, knownPrefabs } from "../../world/explain/known-names.ts";
import { findLine, literal } from "../../world/explain/mod-sources.ts";
import { UNKNOWN_HOOK_TARGET } from "./findings.ts";

/** Finds hooks on misspelt names. A name that is near none is let be, since it may be that of another mod. */
export function checkHookTargets(scene: Scene): void {
  const known = {
    prefab: knownPrefabs(scene),
    component: knownModules(scene, "components/"),
    stategraph: knownModules(scene, "stategraphs/SG").map((name) => name.toLowerCase()),
  };
  for (const { kind, name, at } of namedHooks(scene)) {
    const hint = known[kind].includes(name) ? undefined : didYouMean(name, known[kind]);
    // A name that is put together in a loop is not a slip of the hand.
    const written = hint && at && isInMod(at) && findLine(scene.files, literal(name, "PostInit\\W*"), [at.source]);
    if (written) scene.reporter.report(UNKNOWN_HOOK_TARGET, `there is no ${kind} '${name}', so this hook never runs`, { hint, at: written });
  }
}

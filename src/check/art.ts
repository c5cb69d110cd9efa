import { type Entity, gameHas } from "../built-in/index.ts";
import { InputError } from "../diagnostics/index.ts";
import { hashOf, readAnimationZip } from "../engine/index.ts";
import { findLine, literal } from "../explain/index.ts";
import { bytesToLuaString } from "../vm/index.ts";
import type { Side } from "../world/index.ts";
import { MISSING_ART } from "./findings.ts";
import { gameTexts } from "./game-text.ts";
import type { Stage } from "./stage.ts";
import type { Subject } from "./subjects.ts";

/** What the mods' compiled art holds. */
interface ModArt {
  /** A bank's hash and an animation's, as in `1/2`. */
  readonly clips: ReadonlySet<string>;
  /** The names of the zips, and of the images in atlases, in lower case. */
  readonly zips: ReadonlySet<string>;
  readonly images: ReadonlySet<string>;
  /** Not if a zip cannot be read, or the mods name art that they lack, as before it is compiled. */
  readonly isWhole: boolean;
}

const known = new WeakMap<object, ModArt>();

function readArt({ files, vm, reporter }: Side): ModArt {
  const [clips, zips, images] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let isWhole = !reporter.ignores({ code: "missing-asset" });
  for (const { tree } of files.mods) {
    for (const path of tree.paths) {
      const listed = /\.xml$/i.test(path) ? bytesToLuaString(tree.read(path)).matchAll(/name="(.+?)\.tex"/g) : [];
      for (const [, name = ""] of listed) images.add(name.toLowerCase());
      const [, zip] = /^anim\/(?:.*\/)?(.+)\.zip$/i.exec(path) ?? [];
      if (zip === undefined) continue;
      zips.add(zip.toLowerCase());
      try {
        for (const key of readAnimationZip(tree.read(path), path, vm.limits).keys()) clips.add(key);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        isWhole = false;
      }
    }
  }
  return { clips, zips, images, isWhole };
}

/** The game's art is not at hand, but its scripts name what it has. */
function gameNames(side: Side, name: string): boolean {
  if (gameHas("prefabs", name)) return true;
  const spellings = [`"${name}"`, `/${name}.zip"`];
  for (const [, text] of gameTexts(side, /\.lua$/)) if (spellings.some((each) => text.includes(each))) return true;
  return false;
}

/** Warns of what would make a fresh entity of a mod invisible, in the world or in a slot. */
export function inspectArt(stage: Stage, { prefab, at, isModsOwn }: Subject, inst: Entity): void {
  const side = stage.simulation.server;
  if (!isModsOwn || !stage.isOnGame) return;
  const art = known.get(side.files) ?? readArt(side);
  known.set(side.files, art);
  if (!art.isWhole) return;
  const warn = (what: string, name: string, hint: string): void =>
    side.reporter.report(MISSING_ART, `nothing provides the ${what} of '${prefab}'`, {
      hint,
      at: (name !== prefab && findLine(side.files, literal(name), [at.source])) || at,
    });
  const { bank = "", build = "", name = "" } = side.engine.entity(inst.GUID)?.animation ?? {};
  const isModsBank = [...art.clips].some((key) => key.startsWith(`${hashOf(bank)}/`));
  const isProvided = (each: string): boolean => !/^[a-z]\w*$/i.test(each) || gameNames(side, each);
  const invisible = "It will be invisible. Check the name against the Spriter project.";
  if (!isModsBank && !isProvided(bank)) warn(`bank '${bank}'`, bank, invisible);
  else if (isModsBank && name !== "" && !art.clips.has(`${hashOf(bank)}/${hashOf(name)}`) && !isProvided(bank))
    warn(`animation '${name}'`, name, invisible);
  if (!art.zips.has(build.toLowerCase()) && !isProvided(build) && !(isModsBank && build === bank))
    warn(`build '${build}'`, build, invisible);

  const item = inst.components.inventoryitem;
  if (item === undefined || !inst.persists) return;
  const image = item.imagename ?? prefab;
  if (typeof image === "string" && !art.images.has(image.toLowerCase()) && !isProvided(image)) {
    warn(
      `inventory icon '${image}.tex'`,
      image,
      "Its slot will look empty. Add an atlas that has it, or set imagename.",
    );
  }
}

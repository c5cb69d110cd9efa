import { InputError } from "../../diagnostics/index.ts";
import { fetchExample } from "../project/examples.ts";
import { fetchMods } from "../project/fetch.ts";
import { type Project, projectOf } from "../project/project.ts";
import { decodeShare } from "../project/share.ts";

/**
 * A place says where a project comes from. It is the address's fragment, and the key under which edits are kept:
 * `example=NAME`, `opened=NAME`, `share=CODE`, or `site` for the mods that the page was served or written with.
 */
export type Place = string;

export const SITE: Place = "site";
export const FIRST_EXAMPLE: Place = "example=charged-bow";

export const placeOf = (kind: "example" | "opened", name: string): Place => `${kind}=${encodeURIComponent(name)}`;

export function parsePlace(place: Place): { readonly kind: string; readonly name: string } {
  const [kind = "", name = ""] = [...new URLSearchParams(place)][0] ?? [];
  return { kind, name };
}

/** The project at a place, without any edits. One that was opened from disk exists only as its draft. */
export async function originalAt(place: Place, siteMods: string | undefined): Promise<Project> {
  const { kind, name } = parsePlace(place);
  if (kind === "example") return projectOf([await fetchExample(name)]);
  if (kind === "share") return decodeShare(name);
  if (kind === SITE && siteMods !== undefined) return projectOf(await fetchMods(siteMods));
  if (kind === "opened") throw new InputError(`This browser does not have "${name}". Use Share to pass a mod on.`);
  throw new InputError("This link is damaged: it names no mod.");
}

import { EXAMPLE_NAMES } from "../project/examples.ts";
import { titleOf } from "../project/project.ts";
import { html, whenChanged } from "../ui/dom.ts";
import type { Desk } from "./desk.ts";
import { type Place, parsePlace, placeOf, SITE } from "./places.ts";

type Group = readonly [label: string, entries: readonly (readonly [place: Place, label: string])[]];

function groupsOf({ place = "", draft, siteMods }: Desk, keys: readonly Place[]): Group[] {
  const title = titleOf(draft.original);
  const opened = [...new Set([...keys, place])].filter((key) => parsePlace(key).kind === "opened");
  return [
    ["This site", siteMods === undefined ? [] : [[SITE, place === SITE ? title : "The site's mods"]]],
    ["From a link", parsePlace(place).kind === "share" ? [[place, title]] : []],
    ["Opened here", opened.map((key) => [key, parsePlace(key).name])],
    ["Examples", EXAMPLE_NAMES.map((name) => [placeOf("example", name), name])],
  ];
}

/** The list of all that can be opened. Choosing goes through the address, so that Back works. */
export function createMenu(desk: Desk): HTMLElement {
  const menu = html("select", { "aria-label": "Mod" });
  menu.addEventListener("change", () => {
    location.hash = menu.value;
  });
  const render = whenChanged((groups: readonly Group[]) => {
    const filled = groups.filter(([, entries]) => entries.length > 0);
    menu.replaceChildren(
      ...filled.map(([label, entries]) =>
        html("optgroup", { label }, ...entries.map(([value, text]) => html("option", { value }, text))),
      ),
    );
  });
  const show = async (): Promise<void> => {
    render(groupsOf(desk, await desk.drafts.keys()));
    menu.value = desk.place ?? "";
  };
  desk.on("change", () => void show());
  desk.on("message", () => void show());
  return menu;
}

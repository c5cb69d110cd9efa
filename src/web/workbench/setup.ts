import { quote } from "../input/commands.ts";
import type { ConfigOption } from "../session/protocol.ts";
import type { Sandbox } from "../session/sandbox.ts";
import { html, whenChanged } from "../ui/dom.ts";
import { button, dropDown } from "../ui/widgets.ts";

export function createSpawner(sandbox: Sandbox): HTMLElement {
  const prefabs = html("datalist", { id: "prefabs" });
  const input = html("input", {
    list: "prefabs",
    "aria-label": "Prefab",
    placeholder: "Any prefab",
    spellcheck: "false",
  });
  const outcome = html("p", { class: "faint", role: "status" });
  const add = async (how: string, done: string): Promise<void> => {
    const prefab = input.value.trim();
    if (!sandbox.catalogue.prefabs.includes(prefab)) {
      outcome.textContent = prefab === "" ? "Name a prefab first." : `There is no prefab "${prefab}" here.`;
      return;
    }
    const answer = await sandbox.evaluate(`sandbox.add(${quote(prefab)}, "${how}")`, "local").catch(() => undefined);
    outcome.textContent = answer ? (answer.error?.message ?? `${done} ${prefab}.`) : "There is no world.";
  };
  input.addEventListener("keydown", ({ key }) => key === "Enter" && void add("equip", "Added"));
  const buttons = [
    button({ label: "Spawn" }, () => add("spawn", "Spawned")),
    button({ label: "Give" }, () => add("give", "Added")),
    button({ label: "Equip" }, () => add("equip", "Added")),
  ];

  const showPrefabs = whenChanged((names: readonly string[]) => {
    prefabs.replaceChildren(...names.map((value) => html("option", { value })));
  });
  showPrefabs(sandbox.catalogue.prefabs);
  sandbox.on("ready", (catalogue) => showPrefabs(catalogue.prefabs));
  const help = html(
    "p",
    { class: "faint" },
    "Spawn puts it in front of the player. Give and Equip do too, if it is no item.",
  );
  return html("div", { class: "form" }, html("div", { class: "row" }, input, prefabs, ...buttons), help, outcome);
}

/** The options that the mods declare in modinfo.lua, and the seed. Changing one makes a new world. */
export function createOptions(sandbox: Sandbox): HTMLElement {
  const rows = html("div", { class: "form" });
  let showValues: (() => void)[] = [];

  const rowFor = ({ key, label, choices, initial }: ConfigOption): HTMLElement => {
    const list = dropDown(label, choices, (value) => {
      sandbox.configure({ config: { ...sandbox.project.settings.config, [key]: value } });
    });
    showValues.push(() => list.show(sandbox.project.settings.config[key] ?? initial));
    return html("label", { class: "row" }, html("span", {}, label), list.element);
  };
  const showOptions = whenChanged((options: readonly ConfigOption[]) => {
    showValues = [];
    const none = html("p", { class: "faint" }, "This mod has no configuration options.");
    rows.replaceChildren(...(options.length > 0 ? options.map(rowFor) : [none]));
  });

  const seed = html("input", { type: "number", min: 0, max: 2 ** 31, step: 1, required: true });
  seed.addEventListener("change", () => seed.reportValidity() && sandbox.configure({ seed: seed.valueAsNumber }));
  const reset = button({ label: "Reset the options" }, () => sandbox.configure({ config: {} }));

  const show = (): void => {
    const { settings } = sandbox.project;
    showOptions(sandbox.catalogue.options);
    for (const showValue of showValues) showValue();
    seed.valueAsNumber = settings.seed;
    reset.hidden = Object.keys(settings.config).length === 0;
  };
  show();
  sandbox.on("status", show);
  return html(
    "div",
    { class: "form" },
    rows,
    html("label", { class: "row" }, html("span", {}, "Random seed"), seed),
    reset,
  );
}

import type { Sandbox } from "../session/sandbox.ts";
import { html } from "../ui/dom.ts";
import { copyButton, download } from "../ui/export.ts";
import type { Stage } from "../ui/stage.ts";
import { button, setFace, showDialog } from "../ui/widgets.ts";

const FILE_NAME = "recording.lua";

function offer(parent: Element, scenario: string): void {
  const command = scenario.split("\n", 2)[1]?.replace(/^--\s*/, "") ?? "";
  const text = html("textarea", { readonly: true, rows: 12, wrap: "off", "aria-label": "The scenario" }, scenario);
  const save = button(
    { label: `Download ${FILE_NAME}`, icon: "download" },
    () => download(FILE_NAME, scenario),
    "primary",
  );
  showDialog(
    parent,
    "Your play, as a scenario",
    html(
      "p",
      {},
      "It replays what you did and fails if the result differs. Put it beside the mod as it is now, and run:",
    ),
    html("pre", { class: "command" }, command),
    text,
    html("footer", {}, copyButton(text), save),
  );
}

/** A replay starts from a new world, so a recording does too. */
export function createRecordButton(sandbox: Sandbox, stage: Stage): HTMLElement {
  const toggle = async (): Promise<void> => {
    if (sandbox.isRecording) {
      const scenario = await sandbox.finishRecording();
      if (scenario !== undefined) offer(stage.element, scenario);
    } else {
      stage.focus();
      await sandbox.reload(true);
    }
  };
  const made = button({ label: "Record" }, toggle);
  const show = (): void => {
    setFace(
      made,
      sandbox.isRecording ? { label: "Stop and export", icon: "stop" } : { label: "Record", icon: "record" },
    );
    made.title = sandbox.isRecording ? "" : "Restart the world and record a play";
  };
  show();
  sandbox.on("status", show);
  return made;
}

import { SandboxElement } from "../index.ts";
import { titleOf } from "../project/project.ts";
import { html } from "../ui/dom.ts";
import { button } from "../ui/widgets.ts";
import { Desk, messageOf } from "./desk.ts";
import { Drafts } from "./drafts.ts";
import { filesDropped, modsInFiles } from "./dropped.ts";
import { type Attempt, createHeaderControls } from "./header.ts";
import { FIRST_EXAMPLE, SITE } from "./places.ts";

/** Shows one message at a time under the header, until it is dismissed. */
function showMessage(text: string): void {
  const dismiss = button({ label: "Dismiss", icon: "close", compact: true }, () => message.remove(), "quiet");
  const message = html("div", { class: "message", role: "alert" }, html("p", {}, text), dismiss);
  document.querySelector(".message")?.remove();
  document.querySelector("main")?.before(message);
}

const attempt: Attempt = (action) => {
  void Promise.resolve()
    .then(action)
    .catch((error: unknown) => showMessage(messageOf(error)));
};

function acceptDrops(desk: Desk): void {
  const handle = (event: DragEvent): void => {
    const { dataTransfer, type } = event;
    if (!dataTransfer?.types.includes("Files")) return;
    // The editor would paste a dropped file into the open one.
    event.stopPropagation();
    event.preventDefault();
    document.body.classList.toggle("dropping", type === "dragover");
    if (type !== "drop") return;
    const files = filesDropped(dataTransfer);
    attempt(async () => desk.adopt(await modsInFiles(await files)));
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, handle, { capture: true });
}

/** Keeps the address and the open project in step. A link that cannot be opened leaves a message over a working page. */
async function followAddress(desk: Desk): Promise<void> {
  const home = desk.siteMods === undefined ? FIRST_EXAMPLE : SITE;
  const named = (): string => location.hash.slice(1) || home;
  const open = async (): Promise<void> => {
    for (const place of new Set([named(), desk.place ?? home, FIRST_EXAMPLE])) {
      try {
        if (place !== desk.place) await desk.open(place);
        return history.replaceState(
          null,
          "",
          desk.place === home ? location.pathname + location.search : `#${desk.place}`,
        );
      } catch (error) {
        showMessage(messageOf(error));
      }
    }
  };
  addEventListener("hashchange", () => void open());
  await open();
  desk.on("change", () => {
    if (desk.place !== named()) history.replaceState(null, "", `#${desk.place}`);
  });
}

async function start(): Promise<void> {
  const { mods, changes } = document.documentElement.dataset;
  const sandbox = new SandboxElement();
  sandbox.toggleAttribute("editor", true);
  const desk = new Desk(sandbox, await Drafts.open(), mods);
  desk.on("message", showMessage);
  desk.on("change", () => {
    document.title = `${titleOf(desk.draft.edited)} · dstlab`;
  });
  document.querySelector("header")?.append(...createHeaderControls(desk, sandbox, attempt));
  acceptDrops(desk);
  await followAddress(desk);
  document.querySelector("main")?.replaceChildren(sandbox);
  sandbox.focus();

  if (changes === undefined) return;
  const events = new EventSource(changes);
  // The files may also have changed while the server was away.
  for (const type of ["open", "message"]) events.addEventListener(type, () => attempt(() => desk.followDisk()));
}

attempt(start);

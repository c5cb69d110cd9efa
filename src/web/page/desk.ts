import type { SandboxElement } from "../element/sandbox-element.ts";
import { openMods } from "../project/archive.ts";
import { carryEdits, changedFiles, type Mod, type Project, projectOf, titleOf } from "../project/project.ts";
import type { Draft } from "../project/saved.ts";
import { Emitter } from "../session/emitter.ts";
import type { Drafts } from "./drafts.ts";
import { originalAt, type Place, parsePlace, placeOf, SITE } from "./places.ts";

interface DeskEvents {
  /** Another project is open, or the open one has been edited. */
  change: undefined;
  /** Something that the person should know. */
  message: string;
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

const hasEdits = ({ original, edited }: Draft): boolean => changedFiles(original, edited).length > 0;

/** Which project is in the sandbox, and the keeping of its edits. */
export class Desk extends Emitter<DeskEvents> {
  place: Place | undefined;
  draft: Draft = { original: projectOf([]), edited: projectOf([]) };
  /** False while what is stored for this place cannot be read: it may be a newer dstlab's, and is left alone. */
  private maySave = true;
  private requests = 0;

  constructor(
    private readonly sandbox: SandboxElement,
    readonly drafts: Drafts,
    /** The address of the zip that came with the page, if one did. */
    readonly siteMods: string | undefined,
  ) {
    super();
    sandbox.addEventListener("edit", () => {
      this.draft = { ...this.draft, edited: { mods: sandbox.mods, settings: sandbox.settings } };
      void this.save();
      this.emit("change", undefined);
    });
  }

  get isEdited(): boolean {
    return hasEdits(this.draft);
  }

  /** Opens a place with the edits kept for it. If it rejects, the open project stays. */
  async open(place: Place): Promise<void> {
    const request = ++this.requests;
    let maySave = true;
    const saved = await this.drafts.read(place).catch((error: unknown) => {
      maySave = false;
      this.emit("message", `${messageOf(error)} They are left as they are, and new edits are not kept.`);
      return undefined;
    });
    // The site's mods are always read again. An example is too, unless edits were made to an earlier version of it.
    const isKept = saved && place !== SITE && (hasEdits(saved) || parsePlace(place).kind === "opened");
    const original = isKept ? saved.original : await originalAt(place, this.siteMods);
    if (request !== this.requests) return;
    const edited = saved ? this.carry(saved, original) : original;
    // What the sandbox would refuse must not become the open project.
    openMods(edited.mods);
    this.maySave = maySave;
    this.show(place, { original, edited });
  }

  /** Opens mods from the person's disk. An earlier copy that has edits keeps its place, under its own name. */
  async adopt(mods: readonly Mod[]): Promise<void> {
    const project = projectOf(mods);
    let place = placeOf("opened", titleOf(project));
    for (let copy = 2; await this.isTaken(place); copy++) place = placeOf("opened", `${titleOf(project)} (${copy})`);
    this.requests++;
    this.maySave = true;
    this.show(place, { original: project, edited: project });
    await this.save();
  }

  /** Takes in what has been saved on disk. */
  async followDisk(): Promise<void> {
    if (this.place !== SITE) return;
    const request = ++this.requests;
    const original = await originalAt(SITE, this.siteMods);
    if (request !== this.requests || changedFiles(this.draft.original, original).length === 0) return;
    this.show(SITE, { original, edited: this.carry(this.draft, original) });
    await this.save();
  }

  async revert(): Promise<void> {
    const { place, draft } = this;
    if (place === undefined) return;
    this.show(place, { ...draft, edited: draft.original });
    await (parsePlace(place).kind === "opened" ? this.save() : this.forget());
  }

  /** Removes what this browser keeps of the open project. */
  async forget(): Promise<void> {
    if (this.place !== undefined && this.maySave) await this.drafts.write(this.place, undefined);
  }

  private async isTaken(place: Place): Promise<boolean> {
    return this.drafts.read(place).then(
      (saved) => saved !== undefined && hasEdits(saved),
      () => true,
    );
  }

  private carry({ original, edited }: Draft, newer: Project): Project {
    const { project, lost } = carryEdits(original, edited, newer);
    const names = lost.map(({ path }) => path).join(", ");
    if (lost.length > 0) this.emit("message", `The version on disk has replaced your edits here to ${names}.`);
    return project;
  }

  private show(place: Place, draft: Draft): void {
    this.place = place;
    this.draft = draft;
    // The sandbox shows its own failures.
    this.sandbox.load({ mods: draft.edited.mods, ...draft.edited.settings }).catch(() => undefined);
    this.emit("change", undefined);
  }

  private async save(): Promise<void> {
    if (this.place === undefined || !this.maySave) return;
    await this.drafts.write(this.place, this.draft).catch((error: unknown) => {
      this.emit("message", `Your edits will not survive a reload: download the mod. ${messageOf(error)}`);
    });
  }
}

/** The local player sees an outline of the tile under them while they wear something tagged `turfhat`. */
import { definePrefabs, type Entity, type Globals, type ScriptModule } from "../../../built-in/index.ts";
import { all } from "../../../vm/index.ts";
import type { GridPlacer } from "../content.ts";

const OUTLINE = "gridplacer_turfhat";

export function watchTurfHat(G: Globals, player: Entity): void {
  const refresh = (): void => showOutline(G, player);
  player.ListenForEvent("equip", refresh);
  player.ListenForEvent("unequip", refresh);
  if (!G.TheWorld.ismastersim) player.ListenForEvent("inventoryclosed", refresh);
  refresh();
}

function showOutline(G: Globals, player: Entity): void {
  const self = player.components.playercontroller;
  if (!self || player !== G.ThePlayer) return;
  const isWorn = player.replica.inventory?.EquipHasTag("turfhat");
  if (isWorn && !self.gridplacer) {
    self.gridplacer = G.SpawnPrefab(OUTLINE);
    self.gridplacer?.SetPlayer?.(player);
  } else if (!isWorn && self.gridplacer) {
    self.gridplacer.SetPlayer?.(undefined);
    self.gridplacer.Remove();
    self.gridplacer = undefined;
  }
}

export const turfHatOutline: ScriptModule = definePrefabs("gridplacer_turfhat", {
  doc: "The outline of the tile under a player who wears a turf hat.",
  names: [OUTLINE],
  create: ({ G }) => ({
    [OUTLINE]() {
      const inst: GridPlacer = G.CreateEntity();
      for (const tag of ["CLASSIFIED", "NOCLICK", "placer"]) inst.AddTag(tag);
      inst.persists = false;
      inst.entity.AddTransform();
      const art = inst.entity.AddAnimState();
      art.SetBank("gridplacer");
      art.SetBuild("gridplacer");
      art.PlayAnimation("anim");
      art.SetOrientation(G.ANIM_ORIENTATION.OnGround);
      Object.assign(inst, {
        SetPlayer(outline: GridPlacer, player: Entity | undefined) {
          outline.player = player;
        },
      });
      inst.AddComponent("updatelooper").AddOnWallUpdateFn(() => {
        if (!inst.player?.IsValid()) return;
        const position = all(inst.player.Transform, "GetWorldPosition");
        const centre = all(G.TheWorld.Map, "GetTileCenterPoint", ...position);
        if (centre[0] !== undefined) inst.Transform.SetPosition(...centre);
      });
      return inst;
    },
  }),
});

import { spend, square } from "../../vm/index.ts";
import { EMPTY_TABLE, getter, type Member, method, type PartClass, plainPart, stub, stubs } from "../api/declare.ts";
import { optional, t, THREE_NUMBERS, XYZ } from "../api/params.ts";
import { scriptList } from "../entities/search-api.ts";
import type { EntityRef } from "../core.ts";
import type { TerrainKind } from "../types.ts";
import { LAYOUT_METHODS } from "./layout-api.ts";
import { type Terrain, TILE_SIZE, tileCentre, tileIndex, tileKey } from "./terrain.ts";

const TWO_INTEGERS = ["integer", "integer"];
const TILE = [t.number("column"), t.number("row")] as const;

function terrainOf({ core }: EntityRef): Terrain {
  return core.terrain;
}

function kindTest(doc: string, kind: TerrainKind): Member<EntityRef> {
  return method({ doc, args: XYZ, returns: ["boolean"], run: (map, x, _y, z) => terrainOf(map).kindAt(x, z) === kind });
}

const size = getter<EntityRef>("Its width and height in tiles.", TWO_INTEGERS, (map) => [
  terrainOf(map).size,
  terrainOf(map).size,
]);

const tileCoordinates: Member<EntityRef> = method({
  doc: "The column and row of the tile at a point.",
  args: XYZ,
  returns: TWO_INTEGERS,
  run: (_map, x, _y, z) => [tileIndex(x), tileIndex(z)],
});

export const MAP: PartClass = plainPart("Map", "The tiles of `TheWorld.Map`: 512 by 512, in square areas.", {
  GetSize: size,
  GetWorldSize: size,
  GetTile: method({
    doc: "A tile's `WORLD_TILES` number; `INVALID` off the map.",
    args: TILE,
    returns: ["integer"],
    run: (map, column, row) => terrainOf(map).tile(column, row),
  }),
  SetTile: method({
    doc: "Changes a tile. A server's change reaches its clients.",
    args: [...TILE, t.number("tile")],
    run: (map, column, row, tile) => terrainOf(map).set(tileKey(column, row), tile),
  }),
  GetTileAtPoint: method({
    doc: "The number of the tile at a point.",
    args: XYZ,
    returns: ["integer"],
    run: (map, x, _y, z) => terrainOf(map).tileAt(x, z),
  }),
  GetTileCoordsAtPoint: tileCoordinates,
  GetTileXYAtPoint: tileCoordinates,
  GetTileCenterPoint: method({
    doc: "The centre of the tile at a point or, given two numbers, of the tile at that column and row. Off the map, nothing.",
    args: [t.number("x"), t.number("y"), optional(t.number("z"))],
    returns: THREE_NUMBERS,
    run(map, x, y, z) {
      const [column, row] = z === undefined ? [x, y] : [tileIndex(x), tileIndex(z)];
      const isOnMap = Math.min(column, row) >= 0 && Math.max(column, row) < terrainOf(map).size;
      return isOnMap ? [tileCentre(column), 0, tileCentre(row)] : [];
    },
  }),
  IsVisualGroundAtPoint: kindTest("Whether the tile there is land. Shores do not overhang here.", "land"),
  IsNotValidGroundAtPoint: kindTest("Whether the tile there is neither land nor ocean.", "impassable"),
  GetEntitiesOnTileAtPoint: method({
    doc: "The entities on the tile at a point.",
    args: XYZ,
    returns: ["EntityScript[]"],
    run({ core }, x, _y, z) {
      const [column, row] = [tileIndex(x), tileIndex(z)];
      const anything = core.entities.tags.filter(undefined, undefined, undefined);
      const near = core.entities.grid.find(tileCentre(column), tileCentre(row), TILE_SIZE, anything);
      const places = near.map((entity) => ({ entity, ...entity.worldPosition }));
      return scriptList(
        places.filter((at) => tileIndex(at.x) === column && tileIndex(at.z) === row).map((at) => at.entity),
      );
    },
  }),
  CalcPercentOceanTilesAtPoint: method({
    doc: "The share of ocean, 0 to 1, among the tiles of the square that reaches `radius` from the point.",
    args: [...XYZ, t.number("radius")],
    returns: ["number"],
    run(map, x, _y, z, radius) {
      const terrain = terrainOf(map);
      const reach = Math.min(terrain.size, Math.max(0, Math.floor(radius / TILE_SIZE)));
      spend(square(2 * reach + 1));
      let ocean = 0;
      for (let i = -reach; i <= reach; i++) {
        for (let j = -reach; j <= reach; j++)
          ocean += Number(terrain.kindAt(x + i * TILE_SIZE, z + j * TILE_SIZE) === "ocean");
      }
      return ocean / square(2 * reach + 1);
    },
  }),
  ...LAYOUT_METHODS,
  CalcTotalSeeableTiles: stub("Nothing is explored.", 1),
  ...stubs("Only tiles and nodes are saved.", "GetDataStringEncode GetNavStringEncode", ""),
  ...stubs(
    "Only tiles and nodes are loaded, into a map of one size.",
    `DoDynamicTileConversion Finalize Replace ResetVisited RetrofitNavGrid
    SetFromStringLegacy SetImpassableType SetMapDataFromString SetNavFromString SetNavSize
    SetSize`,
  ),
  ...stubs(
    "The shore and the void have the walls of a forest, at the edges of their tiles.",
    "AddTileCollisionSet SetPhysicsWallDistance",
  ),
  ...stubs(
    "Only changes what is drawn.",
    `AddFalloffTexture AddRenderLayer AlwaysDrawWaves DoOceanRender RebuildLayer SetClearColor SetMinimapOceanEdgeColor0
    SetMinimapOceanEdgeColor1 SetMinimapOceanEdgeFadeParams SetMinimapOceanEdgeNoiseParams SetMinimapOceanEdgeParams0
    SetMinimapOceanEdgeParams1 SetMinimapOceanEdgeShadowColor SetMinimapOceanEdgeShadowParams
    SetMinimapOceanMaskBlurParameters SetMinimapOceanTextureBlurParameters SetOceanEnabled SetOceanNoiseParameters0
    SetOceanNoiseParameters1 SetOceanNoiseParameters2 SetOceanTextureBlendAmount SetOceanTextureBlurParameters
    SetOverlayColor0 SetOverlayColor1 SetOverlayColor2 SetOverlayLerp SetOverlayTexture SetTransparentOcean
    SetUndergroundFadeHeight SetUndergroundRenderLayer SetWaterfallFadeParameters SetWaterfallNoiseParameters0
    SetWaterfallNoiseParameters1`,
  ),
});

export const GROUND_PARTS: readonly PartClass[] = [
  plainPart("GroundCreep", "Spider webbing on the ground, of which there is none.", {
    OnCreep: stub("There is no creep.", false),
    GetTriggeredCreepSpawners: stub("There is no creep.", EMPTY_TABLE),
    GetAsString: stub("There is no creep.", ""),
    ...stubs("There is no creep.", "AddRenderLayer FastForward SetFromString"),
  }),
  plainPart("GroundCreepEntity", "A source of creep.", stubs("There is no creep.", "SetRadius")),
  plainPart("RoadManager", "Roads, of which there are none.", {
    IsOnRoad: stub("There are no roads.", false),
    ...stubs(
      "There are no roads.",
      `AddControlPoint AddSmoothedControlPoint BeginRoad GenerateQuadTree GenerateVB SetStripEffect SetStripTextures
      SetStripUVAnimStep SetStripWrapMode`,
    ),
  }),
];

import type { Scene, SceneEntity } from "../scene/scene.ts";
import { drawChargeBar, drawHealthBar } from "./art/bars.ts";
import { AMBER, arc, type Brush, drawLabel, PAPER, traceOnGround } from "./art/brush.ts";
import { drawFigure, drawShadow, heightOf } from "./art/figures.ts";
import { drawFootprint, drawReticule } from "./art/reticules.ts";
import { drawTerrain } from "./art/terrain.ts";
import { drawHit, type Hit, swayOf } from "./hits.ts";
import type { Pixel, Projection } from "./projection.ts";

/** What the view adds to a scene. */
export interface Overlay {
  readonly hits: readonly Hit[];
  readonly selected?: number | undefined;
  /** What a click would do, shown beside the cursor. */
  readonly tooltip?: { readonly at: Pixel; readonly text: string } | undefined;
  /** The cursor, when the keyboard moves it and the system shows none. */
  readonly crosshair?: Pixel | undefined;
}

const stands = ({ look }: SceneEntity): boolean => look.kind !== "reticule" && look.kind !== "chargebar";

/** The figures that could show, farthest first. */
function figuresOf(scene: Scene, projection: Projection): SceneEntity[] {
  return scene.entities
    .filter(stands)
    .map((entity) => ({ entity, place: projection.toScreen(entity) }))
    .filter(({ entity, place }) => projection.isInView(place, heightOf(entity) + 2))
    .sort((a, b) => a.place.unit - b.place.unit)
    .map(({ entity }) => entity);
}

/** The nearest figure under a pixel, among those that `accept` takes. */
export function figureAt(
  scene: Scene,
  projection: Projection,
  pixel: Pixel,
  accept: (entity: SceneEntity) => boolean,
): SceneEntity | undefined {
  return figuresOf(scene, projection).findLast((entity) => {
    const { x, y, unit } = projection.toScreen(entity);
    const above = (y - pixel.y) / unit;
    return accept(entity) && Math.abs(pixel.x - x) < unit * 0.8 && above > -0.5 && above < heightOf(entity);
  });
}

function drawRing(brush: Brush, entity: SceneEntity): void {
  const { context } = brush;
  traceOnGround(brush, { ...entity, scale: [1, 1] }, [arc(1.1)]);
  context.setLineDash([5, 6]);
  context.lineWidth = 1.5;
  context.strokeStyle = PAPER;
  context.stroke();
  context.setLineDash([]);
}

function drawVignette({ context, projection: { width, height }, palette }: Brush): void {
  const reach = Math.hypot(width, height) / 2;
  const shade = context.createRadialGradient(width / 2, height / 2, reach * 0.35, width / 2, height / 2, reach);
  shade.addColorStop(0, "transparent");
  shade.addColorStop(1, palette.vignette);
  context.fillStyle = shade;
  context.fillRect(0, 0, width, height);
}

function drawGauges(brush: Brush, entity: SceneEntity): void {
  const { look, health } = entity;
  const { x, y, unit } = brush.projection.toScreen(entity);
  const overhead = { x, y: y - heightOf(entity) * unit - 8 };
  if (health && (look.kind !== "player" || health.current < health.max)) drawHealthBar(brush, overhead, health);
  if (look.kind === "chargebar") drawChargeBar(brush, { x, y: y + unit * 0.5 + 6 }, look);
  if (look.kind === "player" && look.chargeTicks !== undefined) {
    drawLabel(brush, `${look.chargeTicks} ticks`, { x, y: overhead.y - 4 }, AMBER, 12);
  }
}

function drawCrosshair({ context }: Brush, { x, y }: Pixel): void {
  context.lineWidth = 2;
  context.strokeStyle = PAPER;
  context.stroke(new Path2D(`M${x - 9} ${y}h5m8 0h5M${x} ${y - 9}v5m0 8v5`));
}

export function paintScene(brush: Brush, scene: Scene, { hits, selected, tooltip, crosshair }: Overlay): void {
  const { context, projection, time } = brush;
  const figures = figuresOf(scene, projection);
  context.lineJoin = "round";
  context.lineCap = "round";
  drawTerrain(brush, scene.terrain);
  drawVignette(brush);
  for (const entity of figures) drawShadow(brush, entity);
  for (const entity of scene.entities) {
    if (entity.look.kind === "reticule") drawReticule(brush, entity, entity.look);
    if (entity.look.kind === "placer") drawFootprint(brush, entity);
    if (entity.id === selected) drawRing(brush, entity);
  }
  for (const entity of figures) drawFigure(brush, entity, swayOf(hits, entity.id, time));
  for (const entity of scene.entities) drawGauges(brush, entity);
  for (const hit of hits) drawHit(brush, hit);
  if (crosshair) drawCrosshair(brush, crosshair);
  if (tooltip) drawLabel(brush, tooltip.text, { x: tooltip.at.x, y: tooltip.at.y + 30 }, PAPER, 12);
}

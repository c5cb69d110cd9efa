import { drain } from "../drain.ts";
import type { Entity } from "../entities/entity.ts";

interface DirtyEvent {
  readonly entity: Entity;
  readonly event: string;
}

/** The dirty events that wait for the next tick, in the order of their causes, once for each entity and name. */
export class DirtyEvents {
  private readonly waiting = new Set<DirtyEvent>();
  private readonly byEntity = new Map<Entity, Map<string, DirtyEvent>>();

  queue(entity: Entity, event: string): void {
    const own = this.byEntity.get(entity) ?? new Map<string, DirtyEvent>();
    if (own.has(event)) return;
    const dirty = { entity, event };
    this.byEntity.set(entity, own.set(event, dirty));
    this.waiting.add(dirty);
  }

  pushAll(): void {
    drain(this.waiting, (dirty) => this.push(dirty));
  }

  pushFor(entity: Entity): void {
    for (const dirty of Array.from(this.byEntity.get(entity)?.values() ?? [])) {
      if (this.waiting.delete(dirty)) this.push(dirty);
    }
  }

  private push({ entity, event }: DirtyEvent): void {
    const own = this.byEntity.get(entity);
    if (own?.delete(event) && own.size === 0) this.byEntity.delete(entity);
    if (entity.valid) entity.pushEvent(event);
  }
}

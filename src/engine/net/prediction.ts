import type { Playback } from "../animation/animation.ts";
import type { Entity } from "../entities/entity.ts";
import type { Pose } from "./wire.ts";

/** Ticks that the server needs, beyond the round trip, to act on a client's last move. */
const REACTION_TICKS = 6;

/**
 * A client's own movement of its player. While the player has moved or turned more recently than the server could
 * have answered, the server's word is held back; after that, and after a teleport, it holds.
 */
export class Prediction {
  /** While true, the server's animations are held back too. */
  private animating = false;
  private heldPlayback: Playback | undefined;
  private movedAt = -Infinity;
  private turnedAt = -Infinity;

  constructor(
    private readonly entity: Entity,
    private serverPose: Pose | undefined,
  ) {}

  moved(): void {
    this.movedAt = this.entity.core.ticks;
  }

  turned(): void {
    this.turnedAt = this.entity.core.ticks;
  }

  setAnimating(animating: boolean): void {
    this.animating = animating;
    if (!animating) this.heldPlayback = undefined;
  }

  receivePose(pose: Pose): void {
    this.serverPose = pose;
    if (pose.teleported) this.movedAt = -Infinity;
    this.settle();
  }

  receivePlayback(playback: Playback): void {
    if (this.animating) this.heldPlayback = playback;
    else this.entity.animState?.record(playback);
  }

  /** Gives way to the server at once. */
  flatten(): void {
    this.movedAt = -Infinity;
    this.turnedAt = -Infinity;
    this.settle();
    if (this.heldPlayback) this.entity.animState?.record(this.heldPlayback);
    this.heldPlayback = undefined;
  }

  /** Takes whatever of the server's pose is no longer held back. */
  settle(): void {
    const { transform, core } = this.entity;
    if (!transform || !this.serverPose) return;
    const answeredUpTo = core.ticks - 2 * core.session.lag - REACTION_TICKS;
    const position = this.movedAt < answeredUpTo ? this.serverPose.position : transform.position;
    const rotation = this.turnedAt < answeredUpTo ? this.serverPose.rotation : transform.rotation;
    transform.scale = this.serverPose.scale;
    if (position !== transform.position || rotation !== transform.rotation) transform.adopt(position, rotation);
  }
}

import type { Pixel } from "../view/projection.ts";
import type { CommandQueue } from "./queue.ts";

/** A finger that stays this long is the right button; a shorter touch is a left click. */
const LONG_TOUCH_MS = 220;

/** The bits of `PointerEvent.buttons`. */
const BUTTONS: readonly (readonly [bit: number, control: string])[] = [
  [1, "PRIMARY"],
  [2, "SECONDARY"],
];

/** Turns the mouse and fingers into the two mouse controls. `onPoint` hears where they are before any click. */
export function listenToPointer(
  canvas: HTMLCanvasElement,
  queue: CommandQueue,
  signal: AbortSignal | undefined,
  onPoint: (pixel: Pixel, event: PointerEvent) => void,
): void {
  let longTouch: ReturnType<typeof setTimeout> | undefined;

  const followFinger = ({ type }: PointerEvent): void => {
    if (type === "pointermove") return;
    if (type === "pointerup" && longTouch !== undefined) queue.tap("PRIMARY");
    clearTimeout(longTouch);
    longTouch = undefined;
    queue.hold("SECONDARY", "finger", false);
    if (type !== "pointerdown") return;
    longTouch = setTimeout(() => {
      longTouch = undefined;
      queue.hold("SECONDARY", "finger", true);
    }, LONG_TOUCH_MS);
  };

  const follow = (event: PointerEvent): void => {
    if (!event.isPrimary) return;
    if (event.type === "pointerdown") {
      canvas.focus({ preventScroll: true });
      canvas.setPointerCapture(event.pointerId);
    }
    if (event.type !== "pointercancel") onPoint({ x: event.offsetX, y: event.offsetY }, event);
    if (event.pointerType === "touch") return followFinger(event);
    // A second button is reported by a move. A drag that began elsewhere, such as in the editor, is not a click here.
    const buttons = canvas.hasPointerCapture(event.pointerId) ? event.buttons : 0;
    for (const [bit, control] of BUTTONS) queue.hold(control, "mouse", (buttons & bit) !== 0);
  };

  const zoom = (event: WheelEvent): void => {
    // Until it has been clicked, a sandbox in an article lets the article scroll.
    if (!canvas.matches(":focus") || event.ctrlKey || event.deltaY === 0) return;
    event.preventDefault();
    if (queue.isEmpty) queue.tap(event.deltaY < 0 ? "ZOOM_IN" : "ZOOM_OUT");
  };

  for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, follow, { signal });
  }
  canvas.addEventListener("wheel", zoom, { signal, passive: false });
  canvas.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
}

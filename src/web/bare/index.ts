export { openView } from "./view.ts";
export { openPageWorld } from "./world.ts";

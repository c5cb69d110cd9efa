import { buildNode } from "../../src/build/node.ts";

/** Tests import `dstlab` and run its command as a user would, so they need the bundle. */
export default buildNode;

import { buildNode } from "../../src/build/node.ts";
import { buildWeb } from "../../src/build/web.ts";

/** Tests import `dstlab` and run its command as a user would, so they need the bundles. */
export default async function build() {
  await buildNode();
  await buildWeb();
}

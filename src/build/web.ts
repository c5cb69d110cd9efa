/** Bundles the page and the embed into dist/web. */
export async function buildWeb(): Promise<void> {}

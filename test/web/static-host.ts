import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A plain file host on loopback, as a CDN is: it has `folder` below `prefix`, and any page that a test adds. */
export async function startHost(folder: string, prefix = "/") {
  const pages = new Map<string, string | Uint8Array>();
  const server = createServer(({ url = "" }, response) => {
    const path = url.endsWith("/") ? `${url}index.html` : url;
    const file = join(folder, path.slice(prefix.length));
    const content = pages.get(path) ?? (path.startsWith(prefix) && existsSync(file) ? readFileSync(file) : undefined);
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(content ? 200 : 404, { "content-type": type, "access-control-allow-origin": "*" }).end(content);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: origin + prefix,
    add(name: string, content: string | Uint8Array) {
      pages.set(`/${name}`, content);
      return `${origin}/${name}`;
    },
    stop: () => server.close().closeAllConnections(),
  };
}

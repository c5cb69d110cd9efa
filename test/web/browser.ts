import { join } from "node:path";
import type { Browser, BrowserContextOptions, Locator } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { projectOf } from "../../src/web/project/project.ts";
import { encodeShare } from "../../src/web/project/share.ts";
import { root } from "../support/command.ts";
import { findChromium, launch } from "./chromium.ts";
import { sling } from "./mods.ts";
import { startHost } from "./static-host.ts";

export const chromiumPath = findChromium("the browser tests");

/** Waits on a condition for as long as a busy machine may need. */
export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

/** One browser for a file of tests, and the static build in a folder deep in a host. */
export function useBrowser() {
  let browser: Browser;
  let host: Awaited<ReturnType<typeof startHost>>;
  beforeAll(async () => {
    [browser, host] = await Promise.all([launch(chromiumPath), startHost(join(root, "dist/web"), "/some/folder/")]);
  });
  afterAll(async () => {
    host.stop();
    await browser.close();
  });

  /** Opens an address as a new visitor. The test fails if the page throws, or asks for anything outside `homes`. */
  async function visit(url: string, options: BrowserContextOptions = {}, homes = [new URL(".", url).href, host.url]) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    const page = await context.newPage();
    const requests: string[] = [];
    const errors: Error[] = [];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
      expect(requests.filter((asked) => !["blob:", ...homes].some((home) => asked.startsWith(home)))).toEqual([]);
    });
    await page.goto(url);
    return { page, requests, sandbox: drive(page.locator("dstlab-sandbox").first()) };
  }

  return {
    visit,
    host: () => host,
    /** The page, with that mod in it and running. */
    visitMod: async (mod = sling(), options: BrowserContextOptions = {}) => {
      const visited = await visit(`${host.url}#share=${encodeShare(projectOf([mod]))}`, options);
      await visited.sandbox.ready();
      return visited;
    },
  };
}

export function drive(element: Locator) {
  const canvas = element.locator("canvas").first();
  const lua = (source: string) => element.evaluate((sandbox, text) => sandbox.eval(text), source);
  return {
    element,
    canvas,
    lua,
    ready: () => element.evaluate((sandbox) => sandbox.ready),
    step: (ticks: number) => element.evaluate((sandbox, count) => sandbox.step(count), ticks),
    log: () => element.getByRole("log").innerText(),
    code: () => element.locator(".cm-content").innerText(),

    /** Types over a line of the open file, counted from 1. */
    async replaceLine(line: number, text: string) {
      const { keyboard } = element.page();
      await element
        .locator(".cm-line")
        .nth(line - 1)
        .click();
      // A long line wraps, and the first press goes only to the end of its row.
      for (const key of ["End", "End", "Shift+Home", "Shift+Home"]) await keyboard.press(key);
      await keyboard.insertText(text);
    },

    /** Where a world point is in the viewport, by the simulation's own camera. */
    async pixelOf(x: number, y: number, z: number) {
      const [right, up] = await lua(`local w, h = TheSim:GetScreenSize()
        local x, y = TheSim:GetScreenPos(${x}, ${y}, ${z})
        return { (x - w / 2) / h, (y - h / 2) / h }`);
      const box = await canvas.boundingBox();
      const span = Math.min(box.width, box.height);
      return [box.x + box.width / 2 + right * span, box.y + box.height / 2 - up * span] as const;
    },

    /** How many pixels of the next frame have the colour of a reticule. */
    amberPixels: () =>
      canvas.evaluate(async (drawn: HTMLCanvasElement) => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const { data } = drawn.getContext("2d").getImageData(0, 0, drawn.width, drawn.height);
        const near = (at: number, value: number) => Math.abs(data[at] - value) < 4;
        let count = 0;
        for (let at = 0; at < data.length; at += 4)
          count += Number(near(at, 204) && near(at + 1, 131) && near(at + 2, 57));
        return count;
      }),
  };
}

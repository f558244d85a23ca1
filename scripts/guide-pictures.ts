/** The screenshots in `docs/guide.md`, and the pictures in the page's menu of samples. */

import { writeFileSync } from "node:fs";
import type { Browser, BrowserContextOptions, Page } from "@playwright/test";
import { SAMPLES } from "../www/page/bars/samples.ts";
import { savePicture } from "./save-picture.ts";

const DESKTOP = { viewport: { width: 1200, height: 720 }, deviceScaleFactor: 1.5 };

export async function drawSampleThumbnails(page: Page): Promise<void> {
  for (const sample of Object.keys(SAMPLES)) {
    const preset = sample === "icosahedron" ? "triangle-flat" : "enhanced-blinn-phong";
    const look = `sample=${sample}&preset=${preset}&material=9db8e6&ambient=0.4&camera=30,25,1.05`;
    const size = { width: 96, height: 96, transparent: true };
    await savePicture(page, `www/page/thumbnails/sample-${sample}.webp`, look, size);
  }
}

export async function drawGuidePictures(browser: Browser, site: string): Promise<void> {
  const shoot = async (
    name: string,
    link: string,
    options: BrowserContextOptions,
    act: (page: Page) => Promise<unknown>,
  ): Promise<void> => {
    const page = await browser.newPage({ ...options, serviceWorkers: "block" });
    await page.goto(`${site}#${link}`);
    await page.getByRole("tablist").waitFor();
    await act(page);
    await page.evaluate(() => document.querySelector("bary-view")!.drawn());
    await page.waitForLoadState("networkidle");
    const session = await page.context().newCDPSession(page);
    const clip = { x: 0, y: 0, ...options.viewport!, scale: options.deviceScaleFactor! };
    const { data } = await session.send("Page.captureScreenshot", { format: "webp", quality: 85, clip });
    writeFileSync(`docs/pictures/guide-${name}.webp`, Buffer.from(data, "base64"));
    await page.close();
  };
  const openTab = (page: Page, name: string): Promise<void> => page.getByRole("tab", { name }).click();

  const bracket = "preset=curvature&sample=bracket&camera=30,20,1.05,0,-0.08,0";
  await shoot("tasks", bracket, DESKTOP, async () => {});
  await shoot("section", `${bracket}&unit=in&plane=1,0,0,0.1`, DESKTOP, (page) =>
    page.getByAltText("The profile of the section").waitFor(),
  );
  await shoot("data", "sample=pretzel&background=dark&camera=10,10,1.05,0.3,0,0", DESKTOP, async (page) => {
    await openTab(page, "Data");
    await page.mouse.click(330, 420);
    await page.locator(".readout.selected").waitFor();
    await page.getByText("of the area below").waitFor();
  });
  const wipe = "sample=relief&preset=blinn-phong&2.preset=enhanced-blinn-phong&layout=wipe&camera=0,10,1";
  await shoot("compare", wipe, DESKTOP, (page) => openTab(page, "Compare"));
}

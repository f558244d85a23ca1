import { chromiumOptions } from "../../../scripts/chromium.ts";
import { expect, expectSides, PURPLE, SQUARE, test, YELLOW } from "./servers.ts";

// A page may have only 16 WebGL contexts.
test.use({ launchOptions: chromiumOptions("webgl2"), viewport: { width: 800, height: 700 } });

test("twenty views in one notebook all draw, from one copy of the viewer", async ({ lab, page }) => {
  test.slow();
  await lab.run(SQUARE);
  const show = `views.append(baryview.show(mesh, data={"u": right ^ bool(len(views) % 2)}, look=flat + "u", height=200))
display(views[-1])`;
  const start = lab.bytesReceived;
  await lab.run(`views = []\n${show}`);
  await expectSides(lab.views.first(), PURPLE, YELLOW);
  const first = lab.bytesReceived - start;
  await lab.run(`for _ in range(19):\n    ${show.replace("\n", "\n    ")}`);

  const hosts = page.locator(".jp-OutputArea [data-lm-suppress-shortcuts]");
  const expectView = async (index, ...colours) => {
    await hosts.nth(index).scrollIntoViewIfNeeded();
    await expectSides(hosts.nth(index).locator("bary-view"), ...colours);
  };
  for (let index = 1; index < 20; index++) {
    await expectView(index, ...(index % 2 ? [YELLOW, PURPLE] : [PURPLE, YELLOW]));
  }
  // Its context has gone to a later view by now.
  await lab.run(`views[0].data["u"] = ~right`);
  await expectView(0, YELLOW, PURPLE);

  const meshAndData = 3722 * 24 + 7200 * 13 + 3721 * 8;
  expect(first).toBeGreaterThan(10 * meshAndData);
  expect((lab.bytesReceived - start - first) / 19).toBeLessThan(meshAndData + 20_000);
});

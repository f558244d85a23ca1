/** Keeping saved looks from being cleared. */

import { expect, test } from "../page/user.ts";

for (const grants of [true, false]) {
  test(`saving a look asks to persist storage, which the browser ${grants ? "grants" : "refuses"}`, async ({
    page,
    user,
  }) => {
    await page.addInitScript((answer) => {
      window.requests = 0;
      if (!navigator.storage) return;
      navigator.storage.persisted = async () => false;
      navigator.storage.persist = async () => (window.requests++, answer);
    }, grants);
    const warning = page.getByText(/Safari does after seven days.*Export them/).filter({ visible: true });
    await user.visit("preset=toon&sample=icosahedron", "Looks");
    await user.press("Save");
    await expect(warning).toHaveCount(1);
    expect(await page.evaluate(() => window.requests)).toBe(0);

    await user.type("Name of the look", "Mine");
    await expect(user.find("button", "Mine")).toBeVisible();
    expect(await page.evaluate(() => window.requests)).toBe(1);
    await expect(warning).toHaveCount(grants ? 0 : 1);
  });
}

import { expect, PYRAMID, test } from "./user.ts";

async function outlineSegments(page) {
  const path = await page.locator(".outline .line").getAttribute("d");
  return [...path.matchAll(/M(\S+) (\S+?)L(\S+) ([^M]+)/g)].map((match) => match.slice(1).map(Number));
}

function isInside(segments, x, y) {
  const crossed = segments.filter(
    ([x0, y0, x1, y1]) => y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0),
  );
  return crossed.length % 2 === 1;
}

function distanceTo([x0, y0, x1, y1], x, y) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = Math.min(Math.max(((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy), 0), 1);
  return Math.hypot(x - x0 - along * dx, y - y0 - along * dy);
}

test("the outline under the pointer is the border of the region that is drawn @gpu", async ({
  app,
  page,
  user,
}) => {
  await user.visit("sample=icosahedron&camera=5,22,1");
  const spot = await user.spot(6, -4);
  for (const [on, count] of Object.entries({ vertex: 12, edge: 30, face: 20 })) {
    const mark = (index) =>
      app.view.evaluate(
        (view, [kind, length, one]) =>
          view.addData(
            "mark",
            kind,
            Array.from({ length }, (_, at) => Number(at === one)),
          ),
        [on, count, index],
      );
    await mark(0);
    await app.setLook("data=mark&lighting=none&map=grey&reverse=on&min=-1&max=1");
    await mark((await user.pick(spot)).index);
    await app.drawn();
    await page.mouse.move(0, 0);
    await page.mouse.move(...spot.page);
    await expect(user.tip).toContainText(new RegExp(`^${on}`, "i"));

    const [segments, picture] = [await outlineSegments(page), await app.picture()];
    let [inside, wrong] = [0, 0];
    for (let y = 0.5; y < picture.height; y++) {
      for (let x = 0.5; x < picture.width; x++) {
        const isDrawn = picture.data[4 * (Math.floor(y) * picture.width + Math.floor(x))] < 64;
        inside += isDrawn;
        if (isDrawn !== isInside(segments, x, y) && segments.every((one) => distanceTo(one, x, y) > 1))
          wrong++;
      }
    }
    expect(inside, on).toBeGreaterThan(5000);
    expect(wrong, on).toBe(0);
  }
});

test("hovering and clicking give the file's number, the position and the values", async ({
  app,
  page,
  user,
}) => {
  await user.visit("camera=0,0,1");
  await user.dropMesh(PYRAMID);
  const apex = await user.spot(10, 3);
  await page.mouse.move(...apex.page);
  // Four angles of acos(1/3) meet there, and a third of the area of 4√2 is its own.
  const defect = 2 * Math.PI - 4 * Math.acos(1 / 3);
  await expect(user.tip).toContainText(/^Vertex 5at 0, 0, 1Gaussian curvature/);
  await page.mouse.click(...apex.page);
  await expect(user.card).toContainText(`Angle defect${defect.toFixed(4)} rad`);
  await expect(user.card).toContainText("Valence4");
  const card = await user.card.boundingBox();
  expect(card.x > apex.page[0] || card.y + card.height < apex.page[1] || card.y > apex.page[1]).toBe(true);

  await page.mouse.move(0, 0);
  await app.setLook("preset=triangle-flat");
  await expect(user.card).toContainText(/^Face 1/);
  await app.setLook("preset=mean-edge");
  await expect(user.card).toContainText(/^Edge between vertices 2 and 5/);
  await page.mouse.click(...(await user.spot(-310, 0)).page);
  await expect(user.card).toBeHidden();
  await expect(page.locator(".outline .line")).toHaveCount(0);
});

test("going to the minimum or maximum turns to it and selects it", async ({ user }) => {
  await user.visit("sample=icosahedron", "Data");
  const depths = [3, 4, 5, -8, 4, 3, 2, 1, 0, 17, 1, 2];
  await user.app.drop({ name: "depth.csv", content: `depth\n${depths.join("\n")}` });
  for (const [end, index] of [
    ["minimum −8", 3],
    ["maximum 17", 9],
  ]) {
    await user.press(`Go to ${end}`);
    await expect(user.card).toContainText(new RegExp(`^Vertex ${index}at .*depth${end.split(" ")[1]}`));
    expect(await user.pick(await user.spot())).toMatchObject({ fileIndex: index, value: depths[index] });
  }
  // Turned out of sight, it is marked by a dashed ring.
  await user.drag([20, 300], 544, 0);
  await expect(user.page.locator(".outline .line").first()).toHaveAttribute("stroke-dasharray", "1 5");
});

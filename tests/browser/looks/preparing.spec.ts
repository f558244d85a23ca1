/** A look that is slow to prepare stops when another is chosen. */

import { Preparation } from "../../../www/engine/preparation.ts";
import { expect, test } from "../page/user.ts";
import { arraysOf, torus } from "./shapes.ts";

test("lines, strokes and scales are abandoned for the next look, and can be taken up again", async ({
  app,
  user,
}) => {
  await app.open("preset=blinn-phong&sample=icosahedron");
  await app.load(arraysOf(torus(1, 0.6, 500, 250)));
  // The look changes as soon as the worker has been asked for the layers of the slow one.
  const abandonedOf = (preset) =>
    app.view.evaluate(async (view, slow) => {
      const post = Worker.prototype.postMessage;
      const results = [];
      Worker.prototype.postMessage = function (request, ...rest) {
        post.call(this, request, ...rest);
        if (request.method !== "layer") return;
        this.addEventListener("message", ({ data }) => data.id === request.id && results.push(data.result));
        queueMicrotask(() => view.look.includes(slow) && (view.look = "preset=blinn-phong"));
      };
      view.look = `preset=${slow}`;
      await view.drawn();
      Worker.prototype.postMessage = post;
      return results.filter((result) => result === null).length;
    }, preset);

  for (const preset of ["drawing", "hatching", "exaggerated"]) {
    expect(await abandonedOf(preset), preset).toBeGreaterThan(0);
    expect(await app.look()).toContain("preset=blinn-phong");
  }
  await expect(user.problem).toBeHidden();
  await expect(app.view.getByRole("progressbar")).toBeHidden();

  await app.setLook("preset=drawing");
  const picture = await app.picture({ width: 400, height: 400 });
  expect(picture.count((red) => red < 128)).toBeGreaterThan(500);
  expect(picture.count((red) => red === 255)).toBeGreaterThan(150_000);
});

test("no step is taken after the one in which a layer was abandoned", async () => {
  const preparation = new Preparation();
  const taken = [];
  const slowStep = (step) => {
    taken.push(step);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
    if (taken.length === 2) preparation.noteAbandon();
    return step < 2;
  };
  expect([await preparation.run(slowStep), await preparation.run(slowStep)]).toEqual([false, false]);
  preparation.passAbandon();
  expect([await preparation.run(slowStep), taken]).toEqual([true, [0, 1, 0, 1, 2]]);
});

import { expect, test } from "../support/fixtures.ts";

test("a large mesh goes to WebGL2 in steps, each after the GPU has caught up", async ({ app }) => {
  await app.open("lighting=none&colour=material&material=ff0000", "?backend=webgl2");
  const { largest, mostUnheard } = await app.view.evaluate(async (view) => {
    const seen = { largest: 0, mostUnheard: 0 };
    const gl = WebGL2RenderingContext.prototype;
    const { bufferData, bufferSubData, getSyncParameter } = gl;
    let unheard = 0;
    gl.bufferData = function (target, size, ...rest) {
      seen.largest = Math.max(seen.largest, Number(size) || 0);
      return bufferData.call(this, target, size, ...rest);
    };
    gl.bufferSubData = function (target, offset, bytes, ...rest) {
      seen.mostUnheard = Math.max(seen.mostUnheard, (unheard += bytes.byteLength));
      return bufferSubData.call(this, target, offset, bytes, ...rest);
    };
    gl.getSyncParameter = function (...parameters) {
      const status = getSyncParameter.apply(this, parameters);
      if (status === this.SIGNALED) unheard = 0;
      return status;
    };

    // A square whose vertices and whose indices each take more than 16 MB.
    const side = 1050;
    const positions = new Float32Array(3 * side * side);
    const triangles = new Uint32Array(6 * (side - 1) ** 2);
    for (let at = 0, corner = 0; at < side * side; at++) {
      positions.set([at % side, Math.floor(at / side)], 3 * at);
      if (at < side || at % side === 0) continue;
      triangles.set([at - side - 1, at - side, at, at - side - 1, at, at - 1], 6 * corner++);
    }
    await view.load({ positions, triangles });
    return seen;
  });
  expect(largest).toBeGreaterThan(24e6);
  expect(mostUnheard).toBeLessThan(9e6);
  expect((await app.picture({ width: 100, height: 100 })).rgb(50, 50)).toEqual([255, 0, 0]);
});

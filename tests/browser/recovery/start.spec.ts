/** Choosing a back end. Each fault is put into the browser's own interfaces before the page loads. */

import { expect } from "../support/fixtures.ts";
import { coverage, excuse, shown, test } from "../support/hosts.ts";

const LINK = "preset=mean-edge&sample=icosahedron";
const SIZE = { width: 240, height: 180 };
const backendOf = (app) => app.view.evaluate((view) => view.backend);

test.use({ viewport: { width: 360, height: 480 } });

const FAULTS = {
  "there is no WebGPU": () => delete Navigator.prototype.gpu,
  "there is no adapter": () => (GPU.prototype.requestAdapter = async () => null),
  "the device is refused": () => (GPUAdapter.prototype.requestDevice = () => Promise.reject(new Error("no"))),
  "the canvas offers no WebGPU": () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "webgpu" ? null : getContext.call(this, kind, options);
    };
  },
  "the canvas refuses the device": () =>
    (GPUCanvasContext.prototype.configure = () => {
      throw new TypeError("no");
    }),
  "every device is lost at its first frame": () => {
    const { createCommandEncoder } = GPUDevice.prototype;
    GPUDevice.prototype.createCommandEncoder = function (options) {
      this.destroy();
      return createCommandEncoder.call(this, options);
    };
  },
  "no shader compiles, and uncaptured errors come late": () => {
    const { set } = Object.getOwnPropertyDescriptor(GPUDevice.prototype, "onuncapturederror");
    Object.defineProperty(GPUDevice.prototype, "onuncapturederror", {
      set(listener) {
        set.call(this, listener && ((event) => (event.preventDefault(), setTimeout(listener, 1000, event))));
      },
    });
    const { createShaderModule } = GPUDevice.prototype;
    GPUDevice.prototype.createShaderModule = function () {
      return createShaderModule.call(this, { code: "not WGSL" });
    };
  },
};

let onWebGpu;

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`WebGL2 draws the same picture when ${name}`, async ({ app, page }) => {
    if (!onWebGpu) {
      await app.open(LINK);
      expect(await backendOf(app)).toBe("webgpu");
      onWebGpu = await app.picture(SIZE);
    }
    // The blank page between two visits has no WebGPU to break.
    await page.addInitScript(`if (navigator.gpu) (${fault})()`);
    await app.open(LINK);
    expect(await backendOf(app)).toBe("webgl2");
    expect((await app.picture(SIZE)).shareDiffering(onWebGpu)).toBeLessThan(0.01);
    expect(coverage(await app.screenshot())).toBeGreaterThan(0.1);
  });
}

test("WebGL2 draws when the WebGPU module does not arrive", async ({ app, page, complaints }) => {
  await page.route("**/webgpu_bg*.wasm", (route) => route.abort());
  await app.open(LINK);
  expect(await backendOf(app)).toBe("webgl2");
  expect(coverage(await app.screenshot())).toBeGreaterThan(0.1);
  excuse(complaints, /ERR_FAILED/);
});

test("only the module of the back end in use is downloaded", async ({ app, page }) => {
  const renderers = [];
  page.on("request", (request) => renderers.push(...(request.url().match(/web(gpu|gl2)(?=_bg)/g) ?? [])));
  await app.open(LINK);
  await app.open(LINK, "?backend=webgl2");
  expect([await backendOf(app), renderers]).toEqual(["webgl2", ["webgpu", "webgl2"]]);
});

test("with neither back end, or without the forced one, the page says so", async ({ app, page }) => {
  await page.addInitScript(FAULTS["there is no WebGPU"]);
  await expect(app.open(LINK, "?backend=webgpu")).rejects.toThrow(/needs WebGPU to draw/);

  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await expect(app.open(LINK)).rejects.toThrow(/needs WebGPU or WebGL2/);
  await expect(shown(page, /needs WebGPU or WebGL2.*hardware acceleration/)).toBeVisible();
  await expect(app.load({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], triangles: [0, 1, 2] })).rejects.toThrow(
    /needs WebGPU/,
  );
  expect(page.url()).toContain(LINK);
});

/** Watches what a page does with the GPU and with wasm memory, through the browser's own interfaces. */

/** Pass it to `page.addInitScript`. It defines `window.instruments`. */
export function instruments() {
  const [devices, contexts, memories] = [new Set(), new Set(), []];
  /** The owner of each texture and buffer that has not been destroyed. */
  const owners = new Map();
  const after = (type, method, hook) => {
    const original = type?.[method];
    if (!original) return;
    type[method] = function (...parameters) {
      const result = original.apply(this, parameters);
      hook(result, this, parameters);
      return result;
    };
  };
  const [device, gl] = [window.GPUDevice?.prototype, WebGL2RenderingContext.prototype];
  const isLive = (owner) => devices.has(owner) || (contexts.has(owner) && !owner.isContextLost());

  const state = (window.instruments = {
    after,
    draws: 0,
    gpus: () => [...devices, ...contexts].filter(isLive).length,
    gpuObjects: () => [...owners.values()].filter(isLive).length,
    wasmBytes: () => memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0),
    /** Loses every device and context. */
    lose() {
      for (const one of devices) one.destroy();
      for (const one of contexts) one.getExtension("WEBGL_lose_context")?.loseContext();
    },
  });

  after(window.GPUAdapter?.prototype, "requestDevice", (made) =>
    made.then(devices.add.bind(devices), () => {}),
  );
  after(device, "destroy", (_, one) => devices.delete(one));
  after(
    HTMLCanvasElement.prototype,
    "getContext",
    (made, _, [kind]) => made && kind === "webgl2" && contexts.add(made),
  );
  for (const kind of ["Texture", "Buffer"]) {
    for (const type of [device, gl]) after(type, `create${kind}`, (made, owner) => owners.set(made, owner));
    after(window[`GPU${kind}`]?.prototype, "destroy", (_, made) => owners.delete(made));
    after(gl, `delete${kind}`, (_, __, [made]) => owners.delete(made));
  }
  after(window.GPUCanvasContext?.prototype, "getCurrentTexture", () => state.draws++);
  for (const method of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
    after(gl, method, () => state.draws++);
  }
  after(WebAssembly, "instantiate", (made) => made.then(({ exports }) => memories.push(exports.memory)));
}

/** Lets the browser show some frames, so that whatever was going to be drawn has been. */
export function passFrames(page, count = 10) {
  return page.evaluate(async (frames) => {
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

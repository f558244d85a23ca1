import { analyse, BaryView } from "../../www/index.ts";
import { partsOf } from "../../www/view/parts.ts";
import { CANVAS, type Contestant } from "./contestant.ts";

export async function start(): Promise<Contestant> {
  const memories = watchMemories();
  const view = new BaryView();
  const backend = new URLSearchParams(location.search).get("backend")!;
  view.setAttribute("backend", backend);
  Object.assign(view.style, { width: `${CANVAS.width}px`, height: `${CANVAS.height}px` });
  document.body.append(view);
  await view.ready;
  if (view.backend !== backend) throw new Error(`${view.backend} draws, not ${backend}`);
  let submitted: (() => void) | undefined;
  partsOf(view).viewer.on("frame", () => submitted?.());
  return {
    async analyse(file) {
      const analysis = await analyse(file);
      analysis.dispose();
      return analysis.info.triangles;
    },
    async show(file, onSubmitted) {
      submitted = onSubmitted;
      return (await view.load(file)).triangles;
    },
    frame(preset, yaw) {
      view.look = `preset=${preset}&up=y&camera=${yaw},20,1`;
      return view.drawn();
    },
    async wasmBytes() {
      const meshHandle = await partsOf(view).viewer.loadedMesh();
      const onPage = memories.reduce((total, memory) => total + memory.buffer.byteLength, 0);
      return onPage + (await meshHandle.call("memoryBytes"));
    },
  };
}

/** Collects the memory of every wasm module that the page itself starts. */
function watchMemories(): WebAssembly.Memory[] {
  const memories: WebAssembly.Memory[] = [];
  WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
    async apply(instantiate, self, parameters) {
      const instance: WebAssembly.Instance = await Reflect.apply(instantiate, self, parameters);
      memories.push(instance.exports.memory as WebAssembly.Memory);
      return instance;
    },
  });
  return memories;
}

/** A worker that can only draw samples. It is a third of the engine's size, for a quick first visit. */

import init, { WorkerMesh } from "../wasm/sampler.js";
import type { MeshInput } from "./mesh-input.ts";
import { type Description, ModelService } from "./model-service.ts";
import { serve } from "./serve.ts";

class Sampler extends ModelService<WorkerMesh> {
  open({ name }: MeshInput): Description {
    this.model = WorkerMesh.sample(name);
    return this.describe();
  }
}

serve(new Sampler(init));

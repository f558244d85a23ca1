/** A worker that can only draw samples. It is a third of the engine's size, for a quick first visit. */

import init, { Model } from "../wasm/sampler.js";
import type { Job } from "./job.ts";
import { type Description, ModelService } from "./model-service.ts";
import { serve } from "./serve.ts";

class Sampler extends ModelService<Model> {
  open({ name }: Job): Description {
    this.model = Model.sample(name);
    return this.describe();
  }
}

serve(new Sampler(init));

/** The engine's worker. */

import { reply, serve } from "./serve.ts";
import { Service } from "./service.ts";

serve(new Service((progress) => reply({ progress })));

/** The worker of a full engine. */

import { relayRefusedBlobs } from "./blob-relay.ts";
import { reply, serve } from "./serve.ts";
import { Service } from "./service.ts";

relayRefusedBlobs();
serve(new Service((progress) => reply({ progress })));

/** How a file's bytes reach the engine, and how the engine gets ready for them. */

import { chunksOf } from "../../../www/engine/chunks.ts";
import { expect, test } from "../support/fixtures.ts";

const BYTES = Buffer.from(Array.from({ length: 5000 }, (_, at) => at % 251));

for (const [fault, given, fail] of [
  ["never says that it has ended", BYTES.length, () => {}],
  ["stalls", 1234, () => {}],
  ["fails", 1234, (controller) => controller.error(new Error("refused"))],
]) {
  test(`a file is read whole from a stream that ${fault}`, async () => {
    const start = (controller) => controller.enqueue(Uint8Array.from(BYTES.subarray(0, given)));
    const stream = () => new ReadableStream({ type: "bytes", start, pull: fail });
    const chunks = [];
    for await (const chunk of chunksOf(Object.assign(new Blob([BYTES]), { stream }), "a.stl")) {
      chunks.push(Buffer.from(chunk));
    }
    expect(Buffer.concat(chunks).equals(BYTES)).toBe(true);
  });
}

test("the spare worker rehearses to the end while the page waits for a file", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.steps = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request, transfer) {
      const note = ({ data }) => data.id === request.id && window.steps.push(data.result);
      if (request.method === "rehearse") this.addEventListener("message", note);
      postMessage.call(this, request, transfer);
    };
  });
  await app.open();
  await expect.poll(() => page.evaluate(() => window.steps)).toEqual([true, true, true, false]);
});

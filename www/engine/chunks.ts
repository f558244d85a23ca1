/** A file's bytes, piece by piece. The browser reads on while the caller parses. */

const CHUNK_BYTES = 2 << 20;
const SLICES_AHEAD = 3;
const STALL_MILLISECONDS = 1000;

/** Each chunk holds only until the next is asked for. */
export async function* chunksOf(bytes: Blob, name: string): AsyncGenerator<Uint8Array> {
  let done = 0;
  for await (const chunk of streamed(bytes)) {
    done += chunk.length;
    yield chunk;
  }
  yield* sliced(bytes.slice(done), name);
}

/**
 * One buffer is filled again and again, as fresh memory for each chunk costs a sixth of a load.
 * It ends early where the browser has no such reader, or cannot read the file this way.
 */
async function* streamed(bytes: Blob): AsyncGenerator<Uint8Array> {
  let reader: ReadableStreamBYOBReader | undefined;
  try {
    reader = bytes.stream().getReader({ mode: "byob" });
    let buffer = new ArrayBuffer(Math.min(bytes.size, CHUNK_BYTES));
    // It counts, because Chromium may never answer a read that waits for the stream's end.
    for (let left = bytes.size; left > 0;) {
      const chunk = (await unlessStalled(reader.read(new Uint8Array(buffer))))?.value;
      if (!chunk?.length) return;
      left -= chunk.length;
      yield chunk;
      buffer = chunk.buffer;
    }
  } catch {
    // Slices take over, and say what is wrong if they fail too.
  } finally {
    reader?.cancel().catch(() => {});
  }
}

function unlessStalled<T>(read: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, STALL_MILLISECONDS, undefined);
    read.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function* sliced(bytes: Blob, name: string): AsyncGenerator<Uint8Array> {
  const pending: Promise<ArrayBuffer | undefined>[] = [];
  for (let asked = 0, done = 0; done < bytes.size;) {
    for (; pending.length < SLICES_AHEAD && asked < bytes.size; asked += CHUNK_BYTES) {
      const slice = bytes.slice(asked, asked + CHUNK_BYTES);
      pending.push(slice.arrayBuffer().catch(() => undefined));
    }
    const chunk = await pending.shift();
    if (!chunk?.byteLength) {
      throw new Error(`${name} could not be read. It may be a folder, or have been moved or changed.`);
    }
    done += chunk.byteLength;
    yield new Uint8Array(chunk);
  }
}

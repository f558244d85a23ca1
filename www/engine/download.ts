/** Fetching a mesh from an address. */

import type { Progress } from "../types.ts";

/** `MAX_FILE_BYTES` in the readers, applied here so that such a file is not fetched first. */
const MOST_BYTES = 4 * 2 ** 30;

export async function download(
  url: URL,
  signal: AbortSignal | undefined,
  report: (progress: Progress) => void,
  redirect: RequestRedirect = "follow",
): Promise<Blob> {
  const host = url.host || "this page";
  if (url.username || url.password) {
    throw new Error(`The address on ${host} holds a user name or password, which Baryview never sends.`);
  }
  report({ stage: "download", name: host, fraction: null });
  const failed = (message: string) => (): never => {
    signal?.throwIfAborted();
    throw new Error(message);
  };
  const options: RequestInit = { credentials: "omit", referrerPolicy: "no-referrer", redirect, signal };
  const response = await fetch(url, options).catch(failed(connectionProblem(url, host)));
  const total = Number(response.headers.get("content-length"));
  const problem = response.ok ? sizeProblem(total, host) : statusProblem(response.status, url);
  if (problem || !response.body) {
    await response.body?.cancel();
    throw new Error(problem ?? `${host} sent nothing.`);
  }

  const reader = response.body.getReader();
  const pieces: Blob[] = [];
  for (let received = 0; ;) {
    const { done, value } = await reader.read().catch(failed(`The download from ${host} broke off.`));
    if (done) return new Blob(pieces);
    pieces.push(new Blob([value]));
    received += value.length;
    const tooLarge = sizeProblem(received, host);
    if (tooLarge) {
      await reader.cancel();
      throw new Error(tooLarge);
    }
    // A compressed response states its compressed length.
    report({ stage: "download", name: host, fraction: received <= total ? received / total : null });
  }
}

/** A browser does not tell a script why a request failed. */
function connectionProblem(url: URL, host: string): string {
  if (!globalThis.document) return `${host} could not be reached.`;
  if (url.protocol === "file:") {
    return "A page may not fetch a file from disk. Serve both over http, or put the mesh in the link.";
  }
  const isMixed = url.protocol === "http:" && location.protocol === "https:";
  return (
    `${host} could not be reached, or does not let other sites read its files (CORS). ` +
    (isMixed ? "A secure page may also be barred from http addresses: try https. " : "") +
    "You can download the file and open that instead."
  );
}

function sizeProblem(bytes: number, host: string): string | undefined {
  if (bytes <= MOST_BYTES) return undefined;
  return `The file on ${host} is larger than the limit of ${MOST_BYTES / 2 ** 30} GiB.`;
}

function statusProblem(status: number, url: URL): string {
  if (status === 404 || status === 410) {
    return `${url.host} has no file at ${url.pathname} (${status}, not found). Check the address.`;
  }
  if (status === 401 || status === 403) {
    return `${url.host} refused the request (${status}). Baryview sends no login, so the file must be public.`;
  }
  return `${url.host} answered with error ${status} in place of the mesh.`;
}

/**
 * Keeps one whole release in a cache. The page comes from the network when there is one, so a new
 * release shows at once. Other files have their content's hash in their name, and come from the cache.
 */

/** Filled in by `scripts/vite/offline.ts`. `entry` is the page's script. */
declare const RELEASE: { id: string; entry: string; files: string[] };

// TypeScript cannot have the types of a page and of a worker in one program.
export interface WorkerEvent extends Event {
  data: unknown;
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

/** A network that is slower than this to send the page counts as none. */
const PATIENCE_MILLISECONDS = 3000;

const { scope } = self.registration;
/** Several copies of the site may share an origin, and with it the caches. */
const CACHE_PREFIX = `baryview ${scope} `;
const CACHE = CACHE_PREFIX + RELEASE.id;

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(replaceEarlierReleases()));
self.addEventListener("message", (event) => event.waitUntil(takeOverFor(event.data)));
self.addEventListener("fetch", (event) => {
  const { url, method, mode } = event.request;
  if (method !== "GET" || !url.startsWith(scope)) return;
  const path = url.slice(scope.length).replace(/[?#].*/, "");
  if (mode === "navigate" && (path === "" || path === "index.html")) event.respondWith(page(url));
  else if (RELEASE.files.includes(path) || path.startsWith("assets/")) event.respondWith(file(event.request));
});

/** All or nothing. */
async function store(): Promise<void> {
  const home = await fetch(scope, { cache: "no-cache" });
  if (!(await home.clone().text()).includes(RELEASE.entry)) throw new Error("The page is another release's.");
  const existed = await caches.has(CACHE);
  const cache = await caches.open(CACHE);
  try {
    const fresh = (path: string): RequestCache => (path.startsWith("assets/") ? "default" : "no-cache");
    await cache.addAll(RELEASE.files.map((path) => new Request(scope + path, { cache: fresh(path) })));
    await cache.put(scope, home);
  } catch (error) {
    if (!existed) await caches.delete(CACHE);
    throw error;
  }
}

/** Another window may be of the earlier release, and still need its files. */
async function takeOverFor(pageScript: unknown): Promise<void> {
  const windows = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  const isAlone = windows.filter(({ url }) => url.startsWith(scope)).length <= 1;
  if (isAlone && pageScript === scope + RELEASE.entry) await self.skipWaiting();
}

async function replaceEarlierReleases(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(earlier.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function page(url: string): Promise<Response> {
  const online = fetch(url, { cache: "no-cache", redirect: "manual" });
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([online.catch(() => undefined), late]);
  if (response?.ok || response?.type === "opaqueredirect") return response;
  return (await caches.match(scope, { cacheName: CACHE, ignoreVary: true })) ?? online;
}

/** From any cache: the page may be of a release that is still waiting to take over. */
async function file(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true }).catch(() => undefined)) ?? fetch(request);
}

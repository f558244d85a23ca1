/** Lets the site open without a network. */

/** Call it after the first picture: the service worker downloads the whole release. */
export function workOffline(): void {
  if (import.meta.env.DEV) return;
  try {
    navigator.serviceWorker.register("service-worker.js").catch(() => {});
  } catch {
    // Without https, or with storage blocked, the site still works online.
  }
}

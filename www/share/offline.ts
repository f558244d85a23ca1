/** Lets the site open without a network, and be installed. */

import { html } from "../view/dom.ts";

/** The service worker downloads the whole release, so all of this waits for the first picture. */
export function workOffline(): void {
  // Someone who reads a page that frames this one has not come for the site.
  if (import.meta.env.DEV || window.top !== window) return;
  // Without https, or with storage blocked, the site still works online.
  register().catch(() => {});
}

async function register(): Promise<void> {
  await document.querySelector("bary-view")?.ready;
  document.head.append(
    html("link", { rel: "manifest", href: "manifest.webmanifest" }),
    html("link", { rel: "apple-touch-icon", href: "icon-192.png" }),
  );
  const registration = await navigator.serviceWorker.register("service-worker.js");
  // A new release waits until it hears from a page that is its own.
  const introduce = (): void =>
    registration.waiting?.postMessage(document.querySelector<HTMLScriptElement>("script[type=module]")?.src);
  const watch = (): void => registration.installing?.addEventListener("statechange", introduce);
  registration.addEventListener("updatefound", watch);
  watch();
  introduce();
  await registration.update();
}

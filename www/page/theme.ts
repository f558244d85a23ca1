/** The page is light or dark together with the picture's background. */

import type { Viewer } from "../view/viewer.ts";

export type Theme = "light" | "dark";

const STORAGE_KEY = "baryview.theme";

/** For a visit without a link: the user's last choice here, or else the system's. */
export function preferredTheme(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === "light" || stored === "dark") return stored;
  } catch {
    // With storage blocked, the address still holds the background.
  }
  return matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
}

export function rememberTheme(theme: Theme): void {
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // As above.
  }
}

export function followBackground(viewer: Viewer): void {
  const root = document.documentElement;
  const follow = (): void => {
    const background = /(?:^|&)background=(dark|transparent)/.exec(viewer.link)?.[1] ?? "light";
    root.classList.toggle("see-through", background === "transparent");
    root.dataset.theme = background === "transparent" ? (root.dataset.theme ?? preferredTheme()) : background;
  };
  viewer.on("change", ({ cameraOnly }) => cameraOnly || follow());
  follow();
}

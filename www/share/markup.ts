/** For the HTML that is handed out as text: snippets and saved pages. */

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Safe between tags, and in an attribute within double quotes. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

export function iframeSnippet(address: string): string {
  const size = 'width="800" height="600" style="border: 0; max-width: 100%"';
  return `<iframe src="${escapeHtml(address)}" title="Baryview" ${size} allow="clipboard-write; fullscreen"></iframe>`;
}

/** `src` is for a mesh that the link does not name. */
export function elementSnippet(link: string, src?: string): string {
  const script = new URL("baryview.js", location.href).href;
  const source = src === undefined ? "" : ` src="${escapeHtml(src)}"`;
  return `<script src="${escapeHtml(script)}" defer></script>\n<bary-view${source} look="${escapeHtml(link)}"></bary-view>`;
}

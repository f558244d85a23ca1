/** The content security policies of the site and of a saved page. */

import { createHash } from "node:crypto";
import type { Plugin } from "vite";

type Directives = Record<string, string[]>;

const COMMON: Directives = {
  "default-src": ["'none'"],
  "base-uri": ["'none'"],
  "form-action": ["'none'"],
};

export function savedPagePolicy(script: string): string {
  return spell({
    "script-src": [hashOf(script), "'wasm-unsafe-eval'"],
    "worker-src": ["blob:"],
    "img-src": ["data:"],
  });
}

/** A static host sends no headers of ours, so the policy is a `<meta>`, ahead of all that it governs. */
export function sitePolicy(): Plugin {
  const handler = (page: string): string => {
    const inline = (tag: string): string[] =>
      [...page.matchAll(new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>`, "g"))].flatMap(([, text]) =>
        text ? hashOf(text) : [],
      );
    const policy = spell({
      "script-src": ["'self'", "'wasm-unsafe-eval'", ...inline("script")],
      "style-src": ["'self'", ...inline("style")],
      "img-src": ["'self'", "data:", "blob:"],
      "worker-src": ["'self'", "blob:"],
      "manifest-src": ["'self'"],
      // A link's `url` may be on any host.
      "connect-src": ["'self'", "http:", "https:", "data:", "blob:"],
    });
    const charset = /<meta charset[^>]*>/;
    if (!charset.test(page)) throw new Error("The policy goes after <meta charset>, and there is none.");
    return page.replace(charset, `$&\n    <meta http-equiv="Content-Security-Policy" content="${policy}" />`);
  };
  return { name: "site-policy", apply: "build", transformIndexHtml: { order: "post", handler } };
}

/**
 * Vite asks for the stylesheet with CORS. A sandboxed iframe would then not get it from a plain
 * host, and the page's message about the sandbox would be lost among unstyled parts.
 */
export function stylesWithoutCors(): Plugin {
  const handler = (page: string): string => page.replace(/(<link rel="stylesheet") crossorigin/g, "$1");
  return { name: "styles-without-cors", apply: "build", transformIndexHtml: { order: "post", handler } };
}

function spell(directives: Directives): string {
  return Object.entries({ ...COMMON, ...directives })
    .map(([name, sources]) => [name, ...sources].join(" "))
    .join("; ");
}

/** A browser turns CRLF into LF before it takes the hash. */
function hashOf(text: string): string {
  return `'sha256-${createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("base64")}'`;
}

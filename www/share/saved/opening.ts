/** The start of a saved page, up to its parts. `title` is HTML, and `contents` is JSON without `<`. */
export function opening(policy: string, title: string, contents: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="Baryview">
<link rel="icon" href="data:,">
<title>${title} · Baryview</title>
<body>
<noscript>This page draws a mesh, and needs JavaScript for that.</noscript>
<script type="application/json" id="contents">${contents}</script>
`;
}

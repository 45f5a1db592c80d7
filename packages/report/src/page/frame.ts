import { type Html, html } from "./html";
import { style } from "./style";

export function section(id: string, title: string, body: Html): Html {
  return html`<section id="${id}"><h2>${title}</h2>${body}</section>\n`;
}

/** A whole page. Its policy forbids every request, and every script but the one with the SHA-256 hash `scriptHash`. */
export function wholePage(title: string, body: Html, scriptHash?: string): string {
  const scripts = scriptHash ? `; script-src 'sha256-${scriptHash}' 'wasm-unsafe-eval'` : "";
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'${scripts}">
<title>${title}</title><style>${style}</style></head>
<body>${body}</body></html>
`.markup;
}

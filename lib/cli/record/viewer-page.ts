import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { ClickThrough } from '../../viewer/types.js';
import { escapeHtml } from '../output/escape-html.js';

/** The copies' frames inherit it. They need inline styles, and assets that the file itself holds. */
const policyFor = (script: string): string =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    "style-src 'unsafe-inline' data: blob:",
    'img-src data: blob:',
    'font-src data: blob:',
    'media-src data: blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** Only these two can end a script element, or change where it ends. */
const toScriptData = (value: unknown): string =>
  JSON.stringify(value).replace(/<(?=\/script|!--)/gi, '\\u003c');

/** The text of demo.html. `script` is the viewer's bundle. */
export const viewerPageWith = (demo: ClickThrough, script: string): string => `<!doctype html>
<html lang="${escapeHtml(demo.language.replaceAll('_', '-'))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escapeHtml(demo.title)}</title>
<link rel="icon" href="data:,">
</head>
<body>
<noscript>This demo needs JavaScript.</noscript>
<script type="application/json" id="demo">${toScriptData(demo)}</script>
<script>${script}</script>
</body>
</html>
`;

/** The text of demo.html, with the viewer that was built beside the command. */
export const viewerPage = async (demo: ClickThrough): Promise<string> =>
  viewerPageWith(demo, await readFile(new URL('viewer.js', import.meta.url), 'utf8'));

// Colours code at build time, so that pages need no script for it.
import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';

loadLanguages(['typescript', 'jsx', 'tsx', 'json', 'bash', 'yaml']);

/** Fence names that Prism knows by another. */
const ALIASES = { vue: 'html', svelte: 'html', jsonc: 'json', mjs: 'js' };

export const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A block of code. It is a Tab stop so that a keyboard can scroll it. */
export function codeBlock(code, language = '') {
  const name = ALIASES[language] ?? language;
  const grammar = Prism.languages[name];
  const html = grammar ? Prism.highlight(code, grammar, name) : escapeHtml(code);
  return `<div class="code"><pre tabindex="0"><code>${html}</code></pre></div>`;
}

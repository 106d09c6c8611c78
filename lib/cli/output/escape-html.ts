import { wellFormed } from '../terminal.js';

export const escapeHtml = (text: unknown): string =>
  wellFormed(String(text)).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

import type { Link, LinkedWindow } from './protocol.js';

export const link: Link = window as LinkedWindow;

import type { Link } from './protocol.js';

export const link = globalThis as unknown as Link;

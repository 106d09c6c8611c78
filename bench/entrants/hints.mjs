import { createHints } from '../../lib/index.ts';

window.entrant = { hint: (hints) => void createHints({ hints }) };

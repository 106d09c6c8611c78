// Bundled alone as agent.js, which the command puts in each page of the app.
import { createInspector } from './inspector.js';
import { link } from './link.js';
import { play } from './play.js';

if (window === top) link.__footlightAgent = { ...createInspector(), play };

// Bundled alone as agent.js, which the command puts in each page of the app.
import { parseTour } from '../../format/parse.js';
import { createInspector } from './inspector.js';
import { link } from './link.js';
import { look } from './look.js';
import { play } from './play.js';
import { ring } from './ring.js';

function faultsOf(json: string): string | undefined {
  try {
    // As an object, since lines and columns would be those of a copy of the file.
    parseTour(JSON.parse(json));
  } catch (thrown) {
    return (thrown as Error).message;
  }
}

if (window === top) link.__footlightAgent = { ...createInspector(), faultsOf, look, play, ring };

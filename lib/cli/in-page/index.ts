// Bundled alone as agent.js, which the command puts in each page of the app.
import { parseTour } from '../../format/parse.js';
import { Inspector } from './inspector.js';
import { link } from './link.js';
import { findSame, look } from './look.js';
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

if (window === top) {
  const { inspect, act } = new Inspector();
  link.__footlightAgent = { inspect, act, faultsOf, findSame, look, play, ring };
}

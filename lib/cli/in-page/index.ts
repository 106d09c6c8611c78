// Bundled alone as agent.js, which the command puts in each page of the app.
import { TourFileError } from '../../format/error.js';
import { parseTour } from '../../format/parse.js';
import { readOnboarding } from '../../onboarding/file/read.js';
import { conceal } from './conceal.js';
import { concealing } from './conceal-rules.js';
import { describeAction, describeStep } from './describe.js';
import { Inspector } from './inspector.js';
import { link } from './link.js';
import { findSame, look } from './look.js';
import { Moments } from './moments.js';
import { outline } from './outline.js';
import { play } from './play.js';
import type { Agent } from './protocol.js';
import { ring } from './ring.js';

const faultsOf: Agent['faultsOf'] = (text, isOnboarding) => {
  try {
    (isOnboarding ? readOnboarding : parseTour)(text);
    return [];
  } catch (thrown) {
    if (thrown instanceof TourFileError) return thrown.faults;
    throw thrown;
  }
};

concealing.__footlightConceal = conceal;

if (window === top) {
  const { inspect, act, stepOf } = new Inspector();
  const { settle, marks } = new Moments(stepOf);
  link.__footlightAgent = {
    inspect,
    act,
    describeAction,
    describeStep,
    faultsOf,
    findSame,
    look,
    play,
    ring,
    outline,
    settle,
    marks,
  };
}

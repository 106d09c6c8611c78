import { steadinessOf } from '../../selectors/selectors-for.js';

/** Begins a pick wherever focus and the pointer are. */
export const ADD_KEY = 'F8';

/** Goes from the app to the panel, and back. */
export const PANEL_KEY = 'F6';

export const BRITTLE_ADVICE = 'Only its position finds it. Give it a data-tour attribute, and pick it again.';

/** Such as "1 match · steady". */
export const describeSelectors = (selectors: readonly string[], matches: number): string =>
  `${matches} ${matches === 1 ? 'match' : 'matches'} · ${steadinessOf(selectors)}`;

export const describeRecording = (latest: string | undefined, count: number): string =>
  count ? `${count} ${count === 1 ? 'step' : 'steps'} · ${latest}` : 'No steps yet';

export const UNREACHABLE = 'No selector can reach that element. Pick one around it.';

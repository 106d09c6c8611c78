// These were set on the pairs of bench/repair that are marked for tuning.

/** The least likeness, from 0 to 1, for each decision. */
export const LEAST = {
  toList: 0.3,
  toBeTheSame: 0.4,
  /** After an action has been left out, when the page may not be the one that the tour meant. */
  toRepairOffCourse: 0.8,
};

/** To be chosen, an element needs this chance. Its wrappers and its parts often have much of the rest. */
export const LEAST_CHANCE = 1 / 3;
/** It must also be this far ahead of the second. */
export const TIMES_AS_LIKELY = 2;
/** Of the choices that were only two to three times as likely as "gone", one in seven was wrong. */
export const TIMES_AS_LIKELY_AS_GONE = 3;

/** With this much more likeness, one element is well ahead of another. */
export const GAP = 0.08;

/** With a smaller gap, it needs this lead in the words that tell the two apart, in the units of the weights. */
export const LEAD = 0.9;

/** From here on, two elements agree in a respect. */
export const AGREES = 0.85;

export const MOST_LOOK_ALIKES = 8;

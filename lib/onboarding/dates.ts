const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/;

/**
 * The time that an ISO text names, or `NaN`.
 * @param zone For a text that names none: `Z`, or nothing for the person's own.
 * @param hour For a date with no time.
 */
export function timeOf(text: unknown, zone: 'Z' | '' = '', hour = '00:00'): number {
  const [, day, time = hour, ownZone = zone] = (typeof text === 'string' && ISO.exec(text)) || [];
  // Browsers take 30 February for a day in March.
  const date = Number(day?.slice(8));
  if (!day || (date > 28 && new Date(day).getUTCDate() !== date)) return Number.NaN;
  return Date.parse(`${day}T${time}${ownZone.replace(/(\d\d)(\d\d)/, '$1:$2')}`);
}

/** When something begins to be shown, and the first moment at which it no longer is. */
export const periodOf = ({ from, until }: { from?: unknown; until?: unknown }): [number, number] => [
  from === undefined ? -Infinity : timeOf(from),
  until === undefined ? Infinity : timeOf(until, '', '24:00'),
];

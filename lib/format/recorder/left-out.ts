import { quoted } from '../fault.js';
import type { RecordedStep } from './recording.js';

type Reason = (step: RecordedStep) => string | undefined;

/** A browser reports this in place of a chosen file's folder, on every system. */
export const isUpload = ({ value = '' }: RecordedStep): boolean => /^C:\\fakepath\\/i.test(value);

const otherButton: Reason = ({ button = 'primary' }) =>
  button === 'primary' ? undefined : `a demo cannot use the ${quoted(button)} button`;

const waitForAbsence: Reason = ({ count = 1, operator = '>=', visible = true }) =>
  !visible || count < 1 || operator === '<=' ? 'a demo can wait only for an element to appear' : undefined;

/** Why a step of each type cannot be played, whatever its selectors are. */
export const REASONS_TO_LEAVE_OUT = new Map<string, Reason>([
  ['click', otherButton],
  ['doubleClick', otherButton],
  ['hover', otherButton],
  ['change', (step) => (isUpload(step) ? 'a file upload cannot be replayed' : undefined)],
  ['waitForElement', waitForAbsence],
  ['emulateNetworkConditions', () => 'a tour cannot slow the network'],
  ['close', () => 'a tour cannot close the page'],
  ['waitForExpression', () => 'a tour file never holds code'],
  ['customStep', ({ name = '' }) => `a tour cannot play the custom step ${quoted(name)}`],
]);

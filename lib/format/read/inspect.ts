import { type Finding, isRecord, pathToText, refuse } from '../fault.js';
import {
  MAX_BYTES,
  MAX_DEPTH,
  MAX_FAULTS,
  MAX_STEPS,
  MAX_VALUES,
  TOO_BIG,
  TOO_DEEP,
  TOO_MANY_STEPS,
  TOO_MANY_VALUES,
} from '../limits.js';

const NOT_DATA = new Set(['function', 'bigint', 'symbol']);

const RESERVED = new Set<unknown>([...Object.getOwnPropertyNames(Object.prototype), 'prototype']);

/** Whether a name could reach a prototype. */
export const isReserved = (key: string | number): boolean => RESERVED.has(key);

export const reservedName = (key: string | number): Omit<Finding, 'path'> => ({
  message: `The name "${key}" is reserved.`,
  isInKey: true,
});

export function limitSteps(root: unknown): void {
  if (isRecord(root) && Array.isArray(root.steps) && root.steps.length > MAX_STEPS) {
    refuse(TOO_MANY_STEPS, { path: 'steps' });
  }
}

/** Holds an object to the limits, and finds its reserved names. For text, `readJson` does both as it reads. */
export function inspect(root: unknown): Finding[] {
  const findings: Finding[] = [];
  const path: (string | number)[] = [];
  let [count, characters] = [0, 0];

  function note(finding: Omit<Finding, 'path'>): void {
    if (findings.length <= MAX_FAULTS) findings.push({ path: [...path], ...finding });
  }

  function walk(value: unknown): void {
    if (++count > MAX_VALUES) refuse(TOO_MANY_VALUES);
    if (typeof value === 'string') characters += value.length;
    if (characters > MAX_BYTES) refuse(TOO_BIG);
    // Everywhere else, the definition refuses these.
    if (path[0] === 'data' && NOT_DATA.has(typeof value)) {
      note({ message: `A file cannot hold a ${typeof value}.` });
    }
    if (!value || typeof value !== 'object') return;
    // This also ends an object that contains itself.
    if (path.length >= MAX_DEPTH) refuse(TOO_DEEP, { path: pathToText(path) });
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      path.push(key);
      if (isReserved(key)) {
        note(reservedName(key));
      }
      walk((value as Record<string, unknown>)[key]);
      path.pop();
    }
  }

  limitSteps(root);
  walk(root);
  return findings;
}

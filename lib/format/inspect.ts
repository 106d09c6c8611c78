import { type Finding, isRecord, pathToText, quoted, refuse } from './fault.js';
import {
  MAX_BYTES,
  MAX_DEPTH,
  MAX_STEPS,
  MAX_VALUES,
  TOO_BIG,
  TOO_DEEP,
  TOO_MANY_STEPS,
  TOO_MANY_VALUES,
} from './limits.js';

/** Holds a value to the limits, and finds the names that could reach a prototype. */
export function inspect(root: unknown): Finding[] {
  const findings: Finding[] = [];
  const path: (string | number)[] = [];
  let [count, characters] = [0, 0];

  function walk(value: unknown): void {
    if (++count > MAX_VALUES) refuse(TOO_MANY_VALUES);
    if (typeof value === 'string') characters += value.length;
    if (characters > MAX_BYTES) refuse(TOO_BIG);
    // Everywhere else, the definition refuses these.
    if (path[0] === 'data' && /^(function|bigint|symbol)$/.test(typeof value)) {
      findings.push({ path: [...path], message: `A file cannot hold a ${typeof value}.` });
    }
    if (!value || typeof value !== 'object') return;
    // This also ends an object that contains itself.
    if (path.length >= MAX_DEPTH) refuse(TOO_DEEP, { path: pathToText(path) });
    for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      path.push(key);
      if (key in Object.prototype || key === 'prototype') {
        findings.push({
          path: [...path],
          message: `The name ${quoted(`${key}`)} is reserved.`,
          isInKey: true,
        });
      }
      walk(child);
      path.pop();
    }
  }

  if (isRecord(root) && Array.isArray(root.steps) && root.steps.length > MAX_STEPS) {
    refuse(TOO_MANY_STEPS, { path: 'steps' });
  }
  walk(root);
  return findings;
}

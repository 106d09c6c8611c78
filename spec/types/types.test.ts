import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../support/server.js';

test('what the .check files allow compiles, and what they forbid does not', () => {
  const tsc = ['node_modules/typescript/bin/tsc', '-p', 'spec/types'];
  const { stdout, status } = spawnSync(process.execPath, tsc, { cwd: root, encoding: 'utf8' });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

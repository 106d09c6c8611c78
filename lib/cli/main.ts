#!/usr/bin/env node
import { constants } from 'node:os';
import { CommanderError } from 'commander';
import { Failure, reasonOf, WRONG_CALL } from './failure.js';
import { createProgram } from './program.js';
import { warn } from './terminal.js';

// On a signal each command closes its browser and removes its partial files before the process ends.
const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(name, () => interruption.abort(128 + constants.signals[name]));
}
process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early.
  if (code === 'EPIPE') return interruption.abort(128 + constants.signals.SIGPIPE);
  if (!interruption.signal.aborted) warn(`footlight: Cannot write to standard output: ${message}`);
  interruption.abort(WRONG_CALL);
});
// The last write may fail after the command has returned.
process.on('exit', () => {
  if (interruption.signal.aborted) process.exitCode = interruption.signal.reason;
});

try {
  await createProgram(interruption.signal, (status) => (process.exitCode = status)).parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode && WRONG_CALL;
  else if (!interruption.signal.aborted) {
    warn(`footlight: ${thrown instanceof Failure ? thrown.message : reasonOf(thrown)}`);
    process.exitCode = thrown instanceof Failure ? thrown.status : WRONG_CALL;
  }
}

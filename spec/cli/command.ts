// Runs the real command, as it was last built, as a child process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { findProgram } from '../../scripts/setup/system-packages.mjs';
import { scratchFolder } from '../support/scratch.js';
import { root } from '../support/server.js';
import { test as browserTest, expect } from '../support/test.js';

export { describe, expect } from '../support/test.js';

/** Fails a test, with one line, that needs a program which is not there. */
export function need(program, debianPackage = program) {
  if (!findProgram(program)) throw new Error(`This test needs ${program}: apt-get install ${debianPackage}`);
}

/** The command refused, with status 2 and one line that says why. */
export function expectOneLine({ status, stdout, stderr }, pattern) {
  expect(stderr).toMatch(pattern);
  expect({ status, stdout, lines: stderr.split('\n').length - 1 }).toEqual({
    status: 2,
    stdout: '',
    lines: 1,
  });
}

/** A person at a shell, in an empty folder. */
export class Shell {
  constructor(main, folder) {
    this.main = main;
    this.folder = folder;
  }

  path = (name) => join(this.folder, name);
  read = (name) => readFile(this.path(name), 'utf8');
  list = async (name = '') => (await readdir(this.path(name))).sort();

  write(name, contents) {
    return writeFile(this.path(name), typeof contents === 'string' ? contents : JSON.stringify(contents));
  }

  /** Starts the command. `output` grows as it runs; `wrap` puts the command line inside another. */
  start(args, { env, wrap = (line) => line, main = this.main } = {}) {
    const [program, ...rest] = wrap([process.execPath, main, ...args]);
    const child = spawn(program, rest, { cwd: this.folder, env: { ...process.env, ...env } });
    onTestFinished(() => void child.kill());
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    }
    return { child, output, ended: once(child, 'close').then(([status]) => ({ status, ...output })) };
  }

  /** Resolves to `{ status, stdout, stderr }`. */
  run(args, options) {
    return this.start(args, options).ended;
  }

  /** Runs a subcommand on a tour, given as a file's contents or its steps. */
  async runTour(subcommand, tour, url, flags = [], options = {}) {
    await this.write('tour.json', Array.isArray(tour) ? { steps: tour } : tour);
    return this.run([subcommand, 'tour.json', '--url', url, ...flags], options);
  }
}

export const test = browserTest.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  shell: async ({}, use) => use(new Shell(join(root, 'dist/cli/main.js'), await scratchFolder())),
});

/** For `wrap`: runs the command on a terminal, whose screen becomes `stdout`. */
export function onTerminal(line) {
  need('script', 'bsdutils');
  const quoted = line.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');
  return process.platform === 'linux'
    ? ['script', '-qec', quoted, '/dev/null']
    : ['script', '-q', '/dev/null', ...line];
}

/** Options that run a shell script in which `"$@"` is the command. */
export const inScript = (script) => ({ wrap: (line) => ['sh', '-c', script, 'sh', ...line] });

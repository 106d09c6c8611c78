// Runs before anything is installed, so it imports only from Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command in the checkout, showing its output, and returns whether it succeeded. */
export function run(command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Whether a checkout's node_modules holds every package of its lockfile, at the locked version. */
export function isInstalled(folder) {
  const { packages } = readJson(join(folder, 'package-lock.json'));
  return Object.entries(packages).every(([path, { version, optional }]) => {
    if (!path) return true;
    const manifest = join(folder, path, 'package.json');
    // The optional ones are mostly binaries for other systems.
    return existsSync(manifest)
      ? readJson(manifest).version.replace(/^v/, '') === version
      : optional === true;
  });
}

export function install() {
  if (isInstalled(root)) return;
  console.log('Installing the dependencies with npm ci…');
  // No dependency needs its install script, and our own would build a second time. On Windows npm is a .cmd.
  if (!run('npm ci --include=dev --ignore-scripts --no-audit --no-fund', [], { shell: true })) {
    fail('The dependencies could not be installed.');
  }
}

/** Installs a folder of spec/ that has a lockfile of its own, so that `npm start` need not wait for its packages. */
export function installApart(folder) {
  const cwd = join(root, folder);
  if (isInstalled(cwd)) return;
  console.log(`Installing the packages of ${folder}…`);
  if (!run('npm ci --ignore-scripts --no-audit --no-fund --loglevel=error', [], { shell: true, cwd })) {
    fail(`The packages of ${folder} could not be installed.`);
  }
}

export function build() {
  console.log('Building…');
  if (!run(process.execPath, ['build.mjs'])) fail('The build failed.');
}

// What a user of the package has: a tarball or a git URL, and a folder in which it is installed.
import { cp, mkdir, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { copyOfCheckout, run } from '../support/scratch.js';
import { root } from '../support/server.js';

/** Packs a copy of the checkout with the build that it has, and returns the tarball's path. */
export async function pack(folder) {
  await copyOfCheckout({ installed: true, into: folder });
  await cp(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
  return join(folder, (await run(folder, 'npm', 'pack', '--ignore-scripts')).split('\n').at(-1));
}

/** Commits a copy of the source as it is now to a repository of its own, and returns its URL. */
export async function publishToGit(folder) {
  await copyOfCheckout({ installed: false, into: folder });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

/** Makes an app that depends on nothing else. */
export async function install(dependency, app) {
  await mkdir(app);
  await writeFile(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', dependency);
  return app;
}

/** A copy of an app that has React and Vue too, linked from the checkout. */
export async function withFrameworks(app) {
  const copy = `${app}-with-frameworks`;
  await cp(app, copy, { recursive: true });
  await mkdir(join(copy, 'node_modules/@types'), { recursive: true });
  for (const name of ['react', 'react-dom', '@types/react', '@types/react-dom', 'vue']) {
    await symlink(join(root, 'node_modules', name), join(copy, 'node_modules', name), 'junction');
  }
  return copy;
}

/** Runs one of the checkout's Node programs in an app. It returns the output, also of a failure. */
export const runProgram = (app, program, ...args) =>
  run(app, process.execPath, join(root, 'node_modules', program), ...args).catch(
    (error) => error.stdout + error.stderr || error.message,
  );

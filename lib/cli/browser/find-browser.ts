import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

/** The machine to search. Each field defaults to the real one. */
export interface Machine {
  env?: Readonly<Record<string, string | undefined>>;
  platform?: NodeJS.Platform;
  isProgram?: (path: string) => boolean;
  /** No window is needed, so the headless shell, which opens pages faster, comes first. */
  headless?: boolean;
}

const SETTINGS = ['FOOTLIGHT_BROWSER', 'CHROME_PATH'];
const SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];
const COMMANDS = ['chromium', 'google-chrome-stable', 'google-chrome', 'chromium-browser', 'chrome'];

/**
 * The path of Chrome or Chromium: from a setting, then PATH, then the usual places.
 * A setting that names no program throws, since another browser is not what was asked for.
 */
export function findBrowser({
  env = process.env,
  platform = process.platform,
  isProgram = isExecutableFile,
  headless = false,
}: Machine = {}): string | undefined {
  const paths = platform === 'win32' ? win32 : posix;
  const folders = (env.PATH ?? env.Path ?? '').split(paths.delimiter).filter(Boolean);
  const suffix = platform === 'win32' ? '.exe' : '';
  const onPath = (command: string) => folders.map((folder) => paths.join(folder, command + suffix));

  for (const setting of SETTINGS) {
    const value = env[setting];
    if (!value) continue;
    const found = (paths.basename(value) === value ? onPath(value) : [value]).find(isProgram);
    if (found) return found;
    throw new Error(
      `${setting} is "${value}", which is not a program. Set it to Chrome's path, or unset it.`,
    );
  }
  const commands = headless ? [...SHELLS, ...COMMANDS] : COMMANDS;
  return [...commands.flatMap(onPath), ...usualPlaces(platform, env)].find(isProgram);
}

function usualPlaces(platform: NodeJS.Platform, env: NonNullable<Machine['env']>): string[] {
  if (platform === 'win32') {
    const roots = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return ['Google\\Chrome', 'Chromium'].flatMap((app) =>
      roots.flatMap((root) => (root ? win32.join(root, app, 'Application', 'chrome.exe') : [])),
    );
  }
  if (platform === 'darwin') {
    const roots = ['/Applications', ...(env.HOME ? [`${env.HOME}/Applications`] : [])];
    return ['Google Chrome', 'Chromium'].flatMap((app) =>
      roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`),
    );
  }
  return [...COMMANDS.map((name) => `/usr/bin/${name}`), '/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

function isExecutableFile(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

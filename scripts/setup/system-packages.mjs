// The programs that tests need and npm cannot provide.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './checkout.mjs';

/** The path of the first of these commands that is on PATH. */
export function findProgram(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync);
}

export const findFirefox = () => findProgram('firefox-esr', 'firefox');

/** WebKitGTK's own browser, which is not on PATH. */
export function findMiniBrowser() {
  const inside = (folder, pattern) =>
    (existsSync(folder) ? readdirSync(folder) : [])
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name));
  return ['/usr/libexec', ...inside('/usr/lib', /-linux-/)]
    .flatMap((folder) => inside(folder, /^webkit2?gtk-/))
    .map((folder) => join(folder, 'MiniBrowser'))
    .find(existsSync);
}

/** How to tell that what a Debian package provides is there. */
const IS_PRESENT = {
  // The headless shell cannot open a window. Elsewhere than on Linux, Chrome is not on PATH.
  chromium: () =>
    process.platform !== 'linux' || findProgram('chromium', 'chromium-browser', 'google-chrome'),
  'chromium-headless-shell': () => findProgram('chromium-headless-shell', 'chrome-headless-shell'),
  ffmpeg: () => findProgram('ffmpeg'),
  'firefox-esr': findFirefox,
  'fonts-liberation': () => existsSync('/usr/share/fonts/truetype/liberation'),
  procps: () => findProgram('ps'),
  'webkit2gtk-driver': () => findProgram('WebKitWebDriver') && findMiniBrowser(),
  xauth: () => findProgram('xauth'),
  xvfb: () => findProgram('xvfb-run'),
};

export const missingOf = (packages) => packages.filter((name) => !IS_PRESENT[name]());

// Not Debian's relatives: Ubuntu's browser packages only point to snaps.
export const canInstall = () =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function installFromDebian(packages) {
  console.log(`Installing Debian's ${packages.join(', ')}…`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
}

/** Installs what is missing, as root on Debian. Otherwise it says what to install, and returns false. */
export function ensurePackages(packages) {
  const wanted = missingOf(packages);
  if (wanted.length && canInstall()) installFromDebian([...wanted, ...missingOf(['fonts-liberation'])]);
  const missing = missingOf(packages);
  if (missing.length) {
    console.error(`Some programs are missing. On Debian: sudo apt-get install ${missing.join(' ')}`);
  }
  return !missing.length;
}

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type {
  Browser,
  BrowserContext,
  BrowserContextOptions,
  BrowserType,
  Page,
  ViewportSize,
} from 'playwright-core';
import { TourFileError } from '../../format/error.js';
import { withoutSecrets } from '../../shared/address-secrets.js';
import { COMMAND_SIGN } from '../../shared/command.js';
import { Failure, reasonOf } from '../failure.js';
import { type LoadedTour, MEGABYTE, withFile } from '../files.js';
import { askOnce, PATIENCE } from './call.js';
import { findBrowser } from './find-browser.js';

/** The flags that every command with a browser has. */
export interface AppFlags {
  url: string;
  storageState?: string;
  locale?: string;
  allowOrigin?: string[];
}

/** The origins on which the command may act. */
export const originsOf = ({ url, allowOrigin = [] }: AppFlags): string[] => [
  new URL(url).origin,
  ...allowOrigin,
];

export const DEFAULT_VIEWPORT: ViewportSize = { width: 1280, height: 720 };

/** A narrower screen is opened as a phone is: with touch, and obeying the page's viewport tag. */
const PHONE_WIDTH = 600;

/** A saved login holds all of an app's storage, so it may be far larger than a tour. */
const LARGEST_LOGIN = 100 * MEGABYTE;

function loadChromium(): BrowserType {
  // Run through npx, the command lies elsewhere than the project's own packages.
  for (const from of [import.meta.url, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(from)('playwright-core').chromium;
    } catch (thrown) {
      if ((thrown as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw thrown;
    }
  }
  throw new Failure('This command needs playwright-core. Run: npm install --save-dev playwright-core');
}

export function requireDisplay(advice: string): void {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Failure(`There is no display to open a window on. ${advice}`);
  }
}

async function launch(headless: boolean, density: number): Promise<Browser> {
  const chromium = loadChromium();
  if (!headless) requireDisplay('Use `footlight record` to get a video instead.');
  const executablePath = findBrowser({ headless }) ?? [chromium.executablePath()].find(existsSync);
  if (!executablePath) {
    throw new Failure(
      'No Chrome was found. Install it, set FOOTLIGHT_BROWSER to its path, or run: npx playwright-core install chromium',
    );
  }
  try {
    // The command tidies up on a signal itself.
    return await chromium.launch({
      executablePath,
      headless,
      args: density === 1 ? [] : [`--force-device-scale-factor=${density}`],
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (thrown) {
    throw new Failure(
      `The browser did not start (${reasonOf(thrown)}). Set FOOTLIGHT_BROWSER to a Chrome that does.`,
    );
  }
}

/** Runs `use` with a browser, which is closed at its end or as soon as `signal` aborts. No page can see its `density`. */
export async function withBrowser<Result>(
  headless: boolean,
  signal: AbortSignal,
  use: (browser: Browser) => Promise<Result>,
  density = 1,
): Promise<Result> {
  const browser = await launch(headless, density);
  signal.addEventListener('abort', () => browser.close());
  try {
    signal.throwIfAborted();
    return await use(browser);
  } finally {
    await browser.close();
  }
}

function parseLogin(bytes: Buffer): BrowserContextOptions['storageState'] {
  try {
    const login = JSON.parse(new TextDecoder().decode(bytes));
    if (login.cookies || login.origins) return login;
  } catch {
    // The parser's own message would quote the file, and so put a secret in a log.
  }
  throw new Error('it is no saved login. Make one with: npx playwright-core open --save-storage=login.json');
}

/** A fresh profile, with the saved login if there is one. The app's own onboarding keeps still in it. */
export async function newContext(
  browser: Browser,
  flags: AppFlags,
  viewport: ViewportSize | null,
): Promise<BrowserContext> {
  const isPhone = !!viewport && viewport.width < PHONE_WIDTH;
  const storageState = flags.storageState && (await withFile(flags.storageState, parseLogin, LARGEST_LOGIN));
  const context = await browser
    .newContext({ viewport, isMobile: isPhone, hasTouch: isPhone, locale: flags.locale, storageState })
    .catch((thrown) => {
      throw storageState
        ? new Failure(`${flags.storageState}: it is no saved login: ${reasonOf(thrown)}`)
        : thrown;
    });
  await context.addInitScript((sign) => Reflect.set(window, Symbol.for(sign), true), COMMAND_SIGN);
  return context;
}

/** A blank page, ready for a tour. Each document that it loads gets the engine, whatever its CSP. */
export async function newPage(
  browser: Browser,
  tour: LoadedTour,
  flags: AppFlags,
  viewport: ViewportSize | null,
): Promise<Page> {
  const context = await newContext(browser, flags, viewport);
  await context.addInitScript(await readFile(new URL('agent.js', import.meta.url), 'utf8'));
  const page = await context.newPage();
  page.on('dialog', (dialog) => {
    // An action that brings up "Are you sure?" means yes. On another origin there was none, and only leaving is agreed to.
    const isYes = dialog.type() === 'beforeunload' || originsOf(flags).includes(new URL(page.url()).origin);
    // Answering fails only when the page has closed.
    (isYes ? dialog.accept(dialog.defaultValue()) : dialog.dismiss()).catch(() => {});
  });
  const faults = await askOnce(page, 'faultsOf', tour.text, !!tour.part);
  if (!faults.length) return page;
  await context.close();
  const cause = new TourFileError(faults, tour.part && 'The onboarding file');
  throw Object.assign(new Failure(`${tour.path}: ${cause.message}`), { cause });
}

/** Loads an address, and returns why not if it could not. */
export async function load(page: Page, url: string): Promise<string | undefined> {
  const shown = withoutSecrets(url);
  try {
    const status =
      (await page.goto(url, { waitUntil: 'domcontentloaded', timeout: PATIENCE }))?.status() ?? 200;
    return status >= 400 ? `${shown} answers with status ${status}` : undefined;
  } catch (thrown) {
    return `${shown} does not answer (${reasonOf(thrown).replace(/ at http.*/, '')})`;
  }
}

export async function openApp(page: Page, url: string): Promise<void> {
  const reason = await load(page, url);
  if (reason) throw new Failure(`${reason}. Start the app, or correct --url.`);
}

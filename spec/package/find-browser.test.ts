import { expect, test } from 'vitest';
import { findBrowser } from '../../lib/cli/browser/find-browser.js';

const find = (programs, env, platform = 'linux') =>
  findBrowser({ env, platform, isProgram: (path) => programs.includes(path) });

test('FOOTLIGHT_BROWSER comes first, then CHROME_PATH, PATH and the usual places', () => {
  const programs = ['/mine', '/chrome', '/tools/google-chrome', '/usr/bin/chromium'];
  const PATH = '/empty:/tools';
  expect(find(programs, { PATH, CHROME_PATH: '/chrome', FOOTLIGHT_BROWSER: '/mine' })).toBe('/mine');
  expect(find(programs, { PATH, CHROME_PATH: '/chrome' })).toBe('/chrome');
  expect(find(programs, { PATH })).toBe('/tools/google-chrome');
  expect(find(programs, {})).toBe('/usr/bin/chromium');
  expect(find([], { PATH })).toBeUndefined();
});

test('a setting can name a command on PATH', () => {
  expect(find(['/tools/brave'], { PATH: '/tools', FOOTLIGHT_BROWSER: 'brave' })).toBe('/tools/brave');
});

test('a setting that names no program is an error, even with another browser at hand', () => {
  expect(() => find(['/usr/bin/chromium'], { CHROME_PATH: '/typo' })).toThrow(/CHROME_PATH.*\/typo/);
});

test.each([
  ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', { HOME: '/Users/ada' }, '/Users/ada/Applications/Chromium.app/Contents/MacOS/Chromium'],
  ['win32', { PROGRAMFILES: 'C:\\Apps' }, 'C:\\Apps\\Google\\Chrome\\Application\\chrome.exe'],
  ['win32', { Path: 'C:\\a;C:\\b' }, 'C:\\b\\chrome.exe'],
])('on %s with %j it finds %s', (platform, env, path) => {
  expect(find([path], env, platform)).toBe(path);
});

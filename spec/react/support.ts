import { build } from 'esbuild';
import { cssAsText } from '../../scripts/build/css-as-text.mjs';
import { root } from '../support/server.js';

let reactAliases = {};

/** Bundles with other packages in place of `react` and `react-dom`, until the function that it returns is called. */
export function swapReact(aliases) {
  reactAliases = aliases;
  return () => {
    reactAliases = {};
  };
}

const IMPORTS = `
  import * as React from 'react';
  import { useTour, useWizard, TourProvider, WizardProvider, useTourContext, useWizardContext } from './lib/react/index.ts';
  import { persist } from './lib/wizard/index.ts';
  const { StrictMode, Suspense, createContext, useContext, useEffect, useLayoutEffect, useRef, useState } = React;`;

/** Bundles JSX that uses the hooks, with React's development build, in which StrictMode and the warnings work. */
export async function bundle(source, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents: IMPORTS + source, loader: 'jsx', resolveDir: root },
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    alias: reactAliases,
    plugins: [cssAsText],
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

/** An inline script. React's messages hold text that would end one early. */
export const script = (code) => `<script>${code.replace(/<(\/?script|!--)/g, '\\x3c$1')}</script>`;

/** A page that renders `App` under StrictMode. In it, `render(props)` renders again, and `unmount()` removes it. */
export async function appPage(source, options) {
  const code = await bundle(
    `${source}
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    const root = createRoot(document.getElementById('app'));
    window.render = (props) => flushSync(() => root.render(<StrictMode><App {...props} /></StrictMode>));
    window.unmount = () => flushSync(() => root.render(null));
    render();`,
    options,
  );
  return `<div id="app"></div>${script(code)}`;
}

export const render = ({ page }, props) => page.evaluate((props) => window.render(props), props);

export const unmount = ({ page }) => page.evaluate(() => window.unmount());

export const textOf = ({ page }, selector) => page.locator(selector).textContent();

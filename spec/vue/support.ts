import { script } from '../react/support.js';
import { bundle } from '../recipes/support.js';
import { root } from '../support/server.js';

const IMPORTS = `
  import { TourLabel, useTour, useWizard } from './lib/vue/index.ts';
  import { persist } from './lib/wizard/index.ts';
  import { createApp, createSSRApp, h, inject, KeepAlive, onMounted, onUnmounted, provide, reactive, ref } from 'vue';`;

/** Bundles code that uses the composables, by default with Vue's development build, which warns. */
export const bundleVue = (source, { mode = 'development', ...options } = {}) =>
  bundle({
    stdin: { contents: IMPORTS + source, resolveDir: root },
    define: {
      'process.env.NODE_ENV': `"${mode}"`,
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    ...options,
  });

/** A page that mounts `App`, whose templates are compiled there. `given` is reactive, and `unmount()` removes the app. */
export async function vuePage(source, mode) {
  const code = await bundleVue(
    `const given = (window.given = reactive({}));
    ${source}
    const app = createApp(App).component('TourLabel', TourLabel);
    app.config.errorHandler = (error) => notes.push('app: ' + error.message);
    app.mount('#app');
    window.unmount = () => app.unmount();`,
    { mode, alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
  );
  return `<div id="app"></div>${script(code)}`;
}

export const give = ({ page }, values) =>
  page.evaluate((values) => void Object.assign(given, values), values);

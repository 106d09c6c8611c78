import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../recipes/support.js';
import { root } from '../support/server.js';

const packages = join(root, 'spec/libraries/node_modules');

const RECIPES = ['tour', 'label', 'wizard', 'stepper'];

/** The code under a heading of the manual's page. */
function recipeUnder(heading) {
  const doc = readFileSync(join(root, 'docs/frameworks.md'), 'utf8');
  return doc.match(new RegExp(`^### ${heading}\\s+\`\`\`ts\\r?\\n(.*?)^\`\`\``, 'ms'))[1];
}

/** An app around the recipes. The page calls `mount(name)`, and later `unmount()`. */
const MAIN = `
  // Angular's own packages are compiled only in part, and this finishes them in the page.
  import '@angular/compiler';
  import { Component, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { provideRouter } from '@angular/router';
  import { Orders } from './label';
  import { Checkout } from './stepper';
  import { Shell } from './tour';
  import { SignUp } from './wizard';

  @Component({ template: '<p><button id="profile">Profile</button></p>' })
  export class Settings {}

  async function mount(name: 'Shell' | 'Orders' | 'SignUp' | 'Checkout') {
    const app = await bootstrapApplication({ Shell, Orders, SignUp, Checkout }[name], {
      providers: [
        'Zone' in window ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
        provideRouter([{ path: 'settings', component: Settings }, { path: '**', children: [] }]),
      ],
    });
    Object.assign(window, { unmount: () => app.destroy(), countViews: () => app.viewCount });
  }
  Object.assign(window, { mount });`;

const CONFIG = {
  compilerOptions: {
    strict: true,
    noPropertyAccessFromIndexSignature: true,
    experimentalDecorators: true,
    skipLibCheck: true,
    target: 'ES2022',
    module: 'preserve',
    types: [],
    outDir: 'out',
    paths: {
      footlight: [join(root, 'dist/types/index.d.ts')],
      'footlight/*': [join(root, 'dist/types/*/index.d.ts')],
    },
  },
  angularCompilerOptions: { strictTemplates: true },
  files: ['main', ...RECIPES].map((name) => `${name}.ts`),
};

/** Compiles the manual's Angular recipes ahead of time, as strictly as a new Angular project does, into one script. */
export async function compileRecipes() {
  mkdirSync(join(packages, '.cache'), { recursive: true });
  const folder = mkdtempSync(join(packages, '.cache/angular-'));
  try {
    for (const name of RECIPES) writeFileSync(join(folder, `${name}.ts`), recipeUnder(`A ${name}`));
    writeFileSync(join(folder, 'main.ts'), MAIN);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(CONFIG));
    const compiler = join(packages, '@angular/compiler-cli');
    const { bin } = JSON.parse(readFileSync(join(compiler, 'package.json'), 'utf8'));
    const { status, stderr } = spawnSync(process.execPath, [join(compiler, bin.ngc), '-p', folder], {
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`Angular could not compile the recipes:\n${stderr}`);
    return await bundle({
      entryPoints: [join(folder, 'out/main.js')],
      alias: {
        footlight: './lib/index.ts',
        'footlight/wizard': './lib/wizard/index.ts',
        'footlight/stepper': './lib/stepper/index.ts',
      },
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const zoneScript = () => readFileSync(join(packages, 'zone.js/bundles/zone.umd.min.js'), 'utf8');

import { testLibrary } from './widgets.js';

testLibrary(new URL('apps/radix.jsx', import.meta.url), {
  select: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

import { testLibrary } from './widgets.js';

testLibrary(new URL('apps/bootstrap.js', import.meta.url), {
  select: { keys: [['Enter'], ['ArrowDown', 'ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

import { testLibrary } from './widgets.js';

testLibrary(new URL('apps/element-plus.js', import.meta.url), {
  select: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  combobox: {
    keys: [
      ['L', 'i'],
      ['ArrowDown', 'Enter'],
    ],
  },
  date: { keys: [[], ['ArrowDown', 'ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

import { testLibrary } from './widgets.js';

testLibrary(new URL('apps/ant-design.jsx', import.meta.url), {
  select: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  combobox: {
    keys: [
      ['L', 'i'],
      ['ArrowDown', 'Enter'],
    ],
  },
  date: { keys: [['Enter'], ['End', 'Backspace', '7', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

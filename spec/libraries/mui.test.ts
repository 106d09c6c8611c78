import { testLibrary } from './widgets.js';

testLibrary(new URL('apps/mui.jsx', import.meta.url), {
  select: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  combobox: {
    keys: [
      ['L', 'i'],
      ['ArrowDown', 'Enter'],
    ],
  },
  date: { opener: 'button', touchConfirm: 'OK', keys: [['Enter'], ['ArrowDown', 'Enter']] },
  menu: { keys: [['Enter'], ['ArrowDown', 'Enter']] },
  dialog: {},
  drawer: {},
});

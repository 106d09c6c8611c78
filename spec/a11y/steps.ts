export const STEPS = [
  { title: 'Welcome', body: 'A minute, and you will know your way.' },
  {
    target: '#one',
    title: 'Try it',
    body: 'Press it.',
    hitTest: 'translucent',
    buttons: ['back', 'skip', 'next', 'close'],
  },
  { target: '#two', title: 'The end', body: 'That is all.', pulse: true },
];

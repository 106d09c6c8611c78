import { createDemo } from 'footlight/demo';

/** The app's own way to start afresh. Going back and playing again need one. */
declare function resetApp(): void;

const demo = createDemo({
  steps: [
    { target: '#new-task', title: 'Open the form', actions: [{ do: 'click' }] },
    {
      target: '#task-form',
      title: 'Fill it in',
      actions: [
        { do: 'type', target: '#task-form input', text: 'Write the changelog' },
        { do: 'select', target: '#task-form select', value: 'Design' },
        { do: 'click', target: '#task-form [type="submit"]' },
      ],
    },
    { target: '#task-list tbody tr', title: 'There it is' },
  ],
  onReset: resetApp,
});

// `start` shows it paused, for those who have asked for less motion.
if (matchMedia('(prefers-reduced-motion: reduce)').matches) demo.start();
else demo.play();

import { createTour } from 'footlight';
import { markdown } from 'footlight/markdown';

createTour({
  defaults: { bodyFormat: markdown, progress: 'dots' },
  steps: [
    {
      title: 'Boards now work offline',
      media: { src: '../gallery/offline.svg', alt: 'A board with three columns, and a tick for “synced”' },
      body: 'Your edits are **kept on the device**, and sent when you are back.',
      buttons: ['later', 'next', 'close'],
    },
    {
      target: '#search',
      title: 'Find anything',
      body: 'Search looks at:\n\n- a task’s **name**, such as `offline`\n- its **team**\n\nOr see [all tasks](#tasks).',
      label: { align: 'end' },
    },
    {
      target: '#new-task',
      title: 'Your turn',
      body: 'Progress can be a *bar* too, and a step can have words of its own.',
      progress: 'bar',
      labels: { done: 'Let’s go' },
    },
  ],
}).start();

import type { TourStep } from 'footlight';

export const steps: TourStep[] = [
  {
    target: '#search',
    title: 'Find anything',
    body: 'Type a few letters to find a task by its name or by its team.',
  },
  {
    target: '.stat',
    hole: { all: true, padding: 4 },
    title: 'The sprint at a glance',
    body: 'These four figures change as your team works.',
  },
  { target: '#new-task', title: 'Your turn', body: 'Add the first task, and it shows up in the list.' },
];

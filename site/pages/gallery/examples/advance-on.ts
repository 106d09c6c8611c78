import { createTour } from 'footlight';

createTour({
  defaults: { buttons: ['close'] },
  steps: [
    {
      target: '#search input',
      title: 'Type “sync”',
      body: 'There is no Next: the tour waits for you.',
      advanceOn: { event: 'input', when: (_event, field) => /sync/i.test((field as HTMLInputElement).value) },
    },
    { target: '#filters [value="open"]', title: 'Now press Open', advanceOn: { event: 'click' } },
    { target: '#task-list', title: 'The open tasks about sync', buttons: ['next'] },
  ],
}).start();

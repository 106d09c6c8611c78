import { createTour } from 'footlight';
import { find } from '../../sample-app/app/dom.js';
import { mountExample } from './example.js';

const stepper = mountExample();

const tour = createTour({
  steps: [
    {
      target: 'footlight-step[current]',
      title: 'One thing at a time',
      body: 'The open step holds all that you need to fill in.',
    },
    {
      target: 'footlight-stepper >>> [data-wizard-to="invite"]',
      also: ['footlight-stepper >>> [data-wizard-to="updates"]'],
      title: 'These two can wait',
      body: 'An optional step has a Skip button. Press its header to come back to it.',
    },
    {
      target: 'footlight-stepper >>> [part~="next"]',
      title: 'Continue when you are ready',
      body: 'If something is missing, this button shows you what.',
    },
  ],
});

find(document, '#show-me').addEventListener('click', () => tour.start());
// The tour points at the open step and its buttons, which a finished set-up no longer has.
stepper.wizard.subscribe(({ status }) => {
  find(document, '#show-me').hidden = status === 'completed';
});

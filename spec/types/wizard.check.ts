import { createTour } from 'footlight';
import { autoAdvance, browserHistory, createWizard, nest, persist } from 'footlight/wizard';
import { z } from 'zod';

const wizard = createWizard({
  data: { email: '', business: false },
  steps: [
    {
      id: 'account',
      heading: 'Account',
      validate: ({ data }) => (data.email ? undefined : 'Enter your email'),
    },
    { id: 'company', heading: 'Company', when: ({ data }) => data.business },
    { id: 'plan', heading: 'Plan', validate: z.object({ email: z.email() }) },
  ],
  plugins: [
    persist({ key: 'k', omit: ['email'] }),
    autoAdvance({ after: 1000 }),
    browserHistory(),
    nest('plan', createWizard({ steps: [{ id: 'inner' }] })),
  ],
});

wizard.goTo('plan');
wizard.goTo(1);
wizard.state.data.email satisfies string;
wizard.state.step?.heading satisfies string | undefined;
wizard.on('change', ({ to }) => to satisfies 'account' | 'company' | 'plan' | number);

// @ts-expect-error: no such step
wizard.goTo('typo');
// @ts-expect-error: no such step
wizard.start({ only: ['account', 'typo'] });
// @ts-expect-error: the wrong type of value
wizard.update({ business: 'yes' });
// @ts-expect-error: no such field in a step
wizard.state.step?.colour;
// @ts-expect-error: no such field in the data
createWizard({ data: { email: '' }, steps: [{ when: ({ data }) => data.typo }] });
// @ts-expect-error: no such event
wizard.on('typo', () => {});

// Steps from a file or a server have ids that no compiler knows.
declare const loaded: { id: string }[];
createWizard({ steps: loaded }).goTo('anything');

// @ts-expect-error: no such hit test
createTour({ steps: [{ hitTest: 'typo' }] });

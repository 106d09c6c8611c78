import type { TourOptions } from 'footlight';
import {
  TourProvider,
  useTour,
  useTourContext,
  useWizard,
  useWizardContext,
  WizardProvider,
} from 'footlight/react';
import type { FootlightStepper } from 'footlight/stepper';
import { nest, persist } from 'footlight/wizard';
import { useRef } from 'react';

declare const shared: TourOptions;

export function Tours() {
  const ref = useRef<HTMLButtonElement>(null);
  const tour = useTour({
    data: { name: '' },
    defaults: { content: 'Text' },
    steps: [
      { target: ref, content: <b>JSX</b> },
      { content: ({ state }) => <b>{state.data.name.trim()}</b> },
      { label: { placement: 'top', render: ({ state }) => <b>{state.data.name.trim()}</b> } },
      { content: () => document.createElement('p') },
    ],
  });
  useTour(shared);
  useTourContext<{ name: string }>().state.data.name satisfies string;
  // @ts-expect-error: the wrong type of value
  tour.update({ name: 1 });
  // @ts-expect-error: no such hit test
  useTour({ steps: [{ hitTest: 'typo' }] });
  // @ts-expect-error: a provider needs its tour
  <TourProvider />;
  return <TourProvider tour={tour} />;
}

export function Wizards() {
  const inner = useWizard({ steps: [{ id: 'inner' }] });
  const wizard = useWizard({
    data: { email: '' },
    steps: [
      { id: 'account', heading: 'Account', validate: ({ data }) => (data.email ? undefined : 'Enter it') },
      { id: 'plan', heading: 'Plan' },
    ],
    plugins: [persist({ key: 'k' }), nest('plan', inner)],
  });
  wizard.state.step?.heading satisfies string | undefined;
  useWizardContext<{ email: string }>().goTo('anything');
  // @ts-expect-error: no such step
  wizard.goTo('typo');
  // @ts-expect-error: a wizard is no tour
  <TourProvider tour={wizard} />;
  return <WizardProvider wizard={wizard}>Text</WizardProvider>;
}

export function Steppers() {
  const ref = useRef<FootlightStepper>(null);
  // @ts-expect-error: no such orientation
  <footlight-stepper orientation="typo" />;
  // @ts-expect-error: React would take it for a listener
  <footlight-step onEnter={() => {}} />;
  return (
    <footlight-stepper ref={ref} linear onfootlight-change={({ detail }) => detail.name satisfies string}>
      <footlight-step name="plan" label="Plan" next-label="On" optional when={({ data }) => data.business} />
    </footlight-stepper>
  );
}

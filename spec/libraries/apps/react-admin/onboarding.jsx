// All that the shop says to Footlight. The rest is in tours/onboarding.json.
import { loadOnboarding } from 'footlight/onboarding';
import { useOnboarding } from 'footlight/react/onboarding';
import { useEffect } from 'react';
import { useGetIdentity, useLocale } from 'react-admin';
import { DropDown } from './drop-down.jsx';
import { onOrderCreated } from './order-events.js';

const options = await loadOnboarding('tours/onboarding.json');

export function Help() {
  const { identity = null } = useGetIdentity();
  const onboarding = useOnboarding({ ...options, user: identity, locale: useLocale() });
  useEffect(() => onOrderCreated(() => onboarding.track('order-created')), [onboarding]);
  return <DropDown name="help" items={onboarding.state.tours} onChoose={onboarding.start} />;
}

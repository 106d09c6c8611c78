import { createOnboarding } from '../../lib/onboarding/index.ts';

window.entrant = {
  async onboard(options) {
    const { reason } = await createOnboarding(options).explain(options.tours.at(-1).id);
    return reason;
  },
};

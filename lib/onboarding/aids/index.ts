// An onboarding's hints and checklist. What is imported from here only decides, and keeps the records.
// The code that draws is behind `import()`, for those who have something left to see.
import type { OpenAids } from '../aids-host.js';
import { ChecklistAid } from './checklist.js';
import { HintsAid } from './hints.js';

export const openAids: OpenAids = (host) => {
  const { options } = host;
  const hints = options.hints?.length ? new HintsAid(host, options.hints) : undefined;
  const checklist = options.checklist?.tasks.length ? new ChecklistAid(host, options.checklist) : undefined;
  return {
    update() {
      hints?.update();
      checklist?.update();
    },
    track: (name) => checklist?.track(name),
    hear: (event, run) => checklist?.hear(event, run),
    reset: async () => void (await Promise.all([hints?.reset(), checklist?.reset()])),
  };
};

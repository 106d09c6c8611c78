import type { InferOutput } from 'valibot';
import type { onboardingFile } from './definition.js';

/** The contents of an onboarding file, as `footlight/onboarding-schema.json` describes them. */
export type OnboardingFile = InferOutput<typeof onboardingFile>;

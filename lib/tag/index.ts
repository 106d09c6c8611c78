// The module tag: `<script type="module" src="…/footlight.js" data-onboarding="/tours/onboarding.json">`.
import { runTags } from './run-tags.js';

runTags(import.meta.url);

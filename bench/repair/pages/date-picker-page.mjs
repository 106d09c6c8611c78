// The page that holds each release of a date picker.
import { centred, hostPage } from './host-page.mjs';

export const DAY = 'new Date(2024, 4, 15, 10, 30)';

export const datePickerPage = (title, width) => hostPage(title, centred(width), '<div id="when"></div>');

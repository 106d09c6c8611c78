import { centred, hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Vanilla Calendar Pro', centred(300), '<div id="calendar"></div>');

export const releases = {
  'vanilla-calendar-pro@2.9.10': {
    root: 'build',
    index: page(
      ['/vanilla-calendar.min.css'],
      ['/vanilla-calendar.min.js'],
      `new VanillaCalendar('#calendar', {
        settings: {
          selection: { time: 12 },
          selected: { year: 2024, month: 2, dates: ['2024-03-14'], time: '10:30 AM' },
          visibility: { weekNumbers: true },
        },
      }).init();`,
    ),
  },
  'vanilla-calendar-pro@3.4.0': {
    index: page(
      ['/styles/index.css'],
      ['/index.js'],
      `new VanillaCalendarPro.Calendar('#calendar', {
        selectionTimeMode: 12,
        selectedYear: 2024,
        selectedMonth: 2,
        selectedDates: ['2024-03-14'],
        selectedTime: '10:30 AM',
        enableWeekNumbers: true,
      }).init();`,
    ),
  },
};

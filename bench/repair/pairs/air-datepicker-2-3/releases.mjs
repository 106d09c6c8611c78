import { DAY, datePickerPage } from '../../pages/date-picker-page.mjs';

const page = datePickerPage('Air Datepicker', 1000);

export const releases = {
  'air-datepicker@2.2.3': {
    root: 'dist',
    copies: { '/jquery/': ['jquery@3.4.1', 'dist'] },
    index: page(
      ['/css/datepicker.css'],
      ['/jquery/jquery.min.js', '/js/datepicker.js'],
      `$('#when').datepicker({ startDate: ${DAY}, timepicker: true, todayButton: true, clearButton: true }).data('datepicker').selectDate(${DAY});`,
    ),
  },
  'air-datepicker@3.5.3': {
    index: page(
      ['/air-datepicker.css'],
      ['/air-datepicker.js'],
      `new AirDatepicker('#when', { startDate: ${DAY}, selectedDates: [${DAY}], timepicker: true, buttons: ['today', 'clear'] });`,
    ),
  },
};

import { DAY, datePickerPage } from '../../pages/date-picker-page.mjs';

const page = datePickerPage('Tempus Dominus', 640);

export const releases = {
  'eonasdan-bootstrap-datetimepicker@4.17.49': {
    root: 'build',
    copies: {
      '/jquery/': ['jquery@3.4.1', 'dist'],
      '/moment/': ['moment@2.24.0'],
      '/bootstrap/': ['bootstrap@3.4.1', 'dist'],
    },
    index: page(
      ['/bootstrap/css/bootstrap.min.css', '/css/bootstrap-datetimepicker.css'],
      ['/jquery/jquery.min.js', '/moment/moment.js', '/js/bootstrap-datetimepicker.min.js'],
      `$('#when').datetimepicker({ defaultDate: ${DAY}, inline: true, sideBySide: true, calendarWeeks: true, toolbarPlacement: 'bottom', showTodayButton: true, showClear: true });`,
    ),
  },
  // The same picker, which its maker renamed.
  '@eonasdan/tempus-dominus@6.9.4': {
    root: 'dist',
    copies: { '/icons/': ['@fortawesome/fontawesome-free@6.3.0'] },
    index: page(
      ['/icons/css/all.min.css', '/css/tempus-dominus.css'],
      ['/js/tempus-dominus.js'],
      `const display = { inline: true, sideBySide: true, calendarWeeks: true, theme: 'light', buttons: { today: true, clear: true } };
      new tempusDominus.TempusDominus(document.getElementById('when'), { defaultDate: ${DAY}, viewDate: ${DAY}, display });`,
    ),
  },
};

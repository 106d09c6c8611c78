const VENDORS = '@digitallyhappy/backstrap@0.5.1';

export const releases = {
  'coreui.io@1.0.0-alpha.6': {
    root: 'Static_Full_Project_GULP',
    copies: {
      '/bower_components/bootstrap/': ['bootstrap@4.0.0-alpha.6'],
      '/bower_components/chart.js/': ['chart.js@2.8.0'],
      '/bower_components/jquery/': ['jquery@3.4.1'],
      '/bower_components/pace/': [VENDORS, 'dist/vendors/pace-progress/js'],
      '/bower_components/tether/': ['tether@1.4.0'],
    },
  },
  // Backstrap is a third party's restyling of CoreUI 2, whose own template is not on npm.
  '@digitallyhappy/backstrap@0.5.1': {
    root: 'dist',
    copies: {
      'https://maxcdn.icons8.com/fonts/line-awesome/1.1/': ['line-awesome@1.3.0', 'dist/line-awesome'],
    },
  },
};

export const releases = {
  // Its page templates are filled in by Jekyll, with nothing but the paths of their files.
  'uswds@0.14.0': {
    links: {
      '{{ "/assets/css/styleguide.css" | prepend: site.baseurl }}': '/dist/css/uswds.min.css',
      '{{ site.baseurl }}/assets/js/vendor/': '/dist/js/',
      '{{ site.baseurl }}/assets/': '/dist/',
      '{{ site.baseurl }}': '',
    },
  },
  'uswds@1.6.14': {},
};

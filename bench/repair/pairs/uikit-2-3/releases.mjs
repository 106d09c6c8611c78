export const releases = {
  'uikit@2.27.4': {},
  'uikit@3.25.25': {
    // The tarball lacks the built script that loads these three files.
    links: {
      '<script src="js/test.js"></script>':
        '<link rel="stylesheet" href="/dist/css/uikit.css"><script src="/dist/js/uikit.js"></script><script src="/dist/js/uikit-icons.js"></script>',
    },
  },
};

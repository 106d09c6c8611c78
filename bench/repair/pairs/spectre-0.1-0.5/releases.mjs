export const releases = {
  'spectre.css@0.1.25': {},
  'spectre.css@0.5.9': { root: 'docs' },
};

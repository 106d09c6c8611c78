export const releases = { 'gentelella@1.3.0': {}, 'gentelella@4.0.3': { root: 'dist' } };

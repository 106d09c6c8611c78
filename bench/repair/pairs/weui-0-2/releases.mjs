export const releases = {
  'weui@0.4.3': { root: 'dist' },
  'weui@2.6.26': { root: 'dist' },
};

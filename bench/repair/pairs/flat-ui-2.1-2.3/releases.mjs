export const releases = {
  'flat-ui@2.1.1': {},
  'designmodo-flat-ui@2.3.0': {},
};

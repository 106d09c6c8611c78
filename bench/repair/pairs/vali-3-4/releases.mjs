import { grey } from '../../pages/placeholder.mjs';

const release = {
  root: 'docs',
  copies: {
    'https://maxcdn.bootstrapcdn.com/font-awesome/4.7.0/': ['font-awesome@4.7.0'],
    'https://cdn.jsdelivr.net/npm/bootstrap-icons@1.10.5/': ['bootstrap-icons@1.13.1'],
    'https://cdn.jsdelivr.net/npm/echarts@5.4.3/': ['echarts@5.4.3'],
  },
  links: {
    'https://s3.amazonaws.com/uifaces/faces/twitter/jsa/48.jpg': grey(48, 48),
    'https://s3.amazonaws.com/uifaces/faces/twitter/jsa/128.jpg': grey(128, 128),
    'https://randomuser.me/api/portraits/men/1.jpg': grey(128, 128),
  },
};

export const releases = { 'vali-admin@3.0.0': release, 'vali-admin@4.1.0': release };

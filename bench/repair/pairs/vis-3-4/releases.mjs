import { centred, hostPage } from '../../pages/host-page.mjs';

const groups = [
  { id: 1, content: 'Reading room' },
  { id: 2, content: 'Archive' },
];
const items = [
  { id: 1, group: 1, content: 'Book fair', start: '2021-03-02', end: '2021-03-06' },
  { id: 2, group: 1, content: 'Story hour', start: '2021-03-09' },
  { id: 3, group: 2, content: 'Stocktaking', start: '2021-03-05', end: '2021-03-11' },
  { id: 4, group: 2, content: 'Delivery', start: '2021-03-12', type: 'point' },
  { id: 5, content: 'Closed', start: '2021-03-13', end: '2021-03-15', type: 'background' },
];
const page = hostPage('Timeline', centred(1000), '<div id="timeline"></div>');
const timeline = (options, addMarker) => ({
  root: 'dist',
  index: page(
    ['/vis.css'],
    ['/vis.js'],
    `const timeline = new vis.Timeline(document.querySelector('#timeline'));
    timeline.setOptions(${JSON.stringify({ start: '2021-03-01', end: '2021-03-16', editable: true, ...options })});
    timeline.setGroups(new vis.DataSet(${JSON.stringify(groups)}));
    timeline.setItems(new vis.DataSet(${JSON.stringify(items)}));
    timeline.${addMarker}(new Date('2021-03-07'));
    timeline.setSelection([3]);`,
  ),
});

export const releases = {
  'vis@3.12.0': timeline({ showCustomTime: true }, 'setCustomTime'),
  'vis@4.21.0': timeline({}, 'addCustomTime'),
};

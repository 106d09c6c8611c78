import { createTour } from 'footlight';

createTour({
  steps: [
    {
      target: '#stat-open',
      title: 'On the side you ask for',
      body: 'With no room there, it finds another.',
      label: { placement: 'right' },
    },
    {
      target: '#alerts',
      title: 'Bare text',
      body: 'On a disc of colour.',
      hole: { shape: 'circle' },
      label: { box: false, arrow: false },
      overlay: { color: 'rgb(55 48 163 / 96%)', fullscreen: false },
    },
    {
      title: 'Your own contents and buttons',
      content: () => Object.assign(document.createElement('p'), { textContent: 'Any DOM node can go here.' }),
      buttons: [{ text: 'Once more', onClick: (tour) => tour.goTo(0) }, 'next'],
    },
  ],
}).start();

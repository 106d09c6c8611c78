import { centred, hostPage } from '../../pages/host-page.mjs';

const OPTIONS = {
  loadDefaultGenomes: false,
  reference: { id: 'sample', fastaURL: '/sample.fa', indexed: false },
  locus: 'chr1:1-600',
  tracks: [
    {
      name: 'Genes',
      type: 'annotation',
      features: [
        { chr: 'chr1', start: 50, end: 200, name: 'alpha' },
        { chr: 'chr1', start: 300, end: 520, name: 'beta' },
      ],
    },
  ],
};
const page = hostPage('Genome browser', centred(1200), '<div id="genome"></div>');
const START = `const genome = document.querySelector('#genome');
  igv.createBrowser(genome, ${JSON.stringify(OPTIONS)}).then(() => genome.classList.add('loaded'));`;
const release = {
  root: 'dist',
  answers: { '/sample.fa': ['chr1', 'chr2'].map((name) => `>${name}\n${'GATTACA'.repeat(300)}\n`).join('') },
  index: page([], ['/igv.min.js'], START),
};

export const releases = { 'igv@2.0.0': release, 'igv@3.8.10': release };

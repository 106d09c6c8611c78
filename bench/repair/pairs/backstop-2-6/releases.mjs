const picture = (colour) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"><rect width="400" height="200" fill="${colour}"/></svg>`)}`;
const test = (label, status) => ({
  status,
  pair: {
    label,
    selector: 'document',
    viewportLabel: 'desktop',
    fileName: `library_${label}_0_document_0_desktop.png`,
    reference: picture('wheat'),
    test: picture(status === 'pass' ? 'wheat' : 'tan'),
    ...(status === 'fail' && { diffImage: picture('magenta') }),
    misMatchThreshold: 0.1,
    diff: {
      isSameDimensions: true,
      dimensionDifference: { width: 0, height: 0 },
      misMatchPercentage: status === 'pass' ? '0.00' : '100.00',
      analysisTime: 20,
    },
  },
});
const REPORT = {
  testSuite: 'BackstopJS',
  tests: [test('Catalogue', 'fail'), test('Loans', 'fail'), test('Members', 'pass')],
};
/** A run writes its results to config.js. */
const links = { 'src="config.js">': `>report(${JSON.stringify(REPORT)});` };

export const releases = {
  'backstopjs@2.7.5': { root: 'compare', links },
  'backstopjs@6.3.25': { root: 'compare/output', links },
};

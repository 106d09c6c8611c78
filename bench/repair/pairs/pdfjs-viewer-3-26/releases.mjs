// PDF.js leaves its viewer out of its own package. This one carries a copy, with a few buttons of its own.
const PDF = `%PDF-1.4
1 0 obj <</Type /Catalog /Pages 2 0 R>> endobj
2 0 obj <</Type /Pages /Kids [3 0 R 4 0 R] /Count 2>> endobj
3 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842]>> endobj
4 0 obj <</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842]>> endobj
trailer <</Root 1 0 R>>
%%EOF`;
const release = { root: 'pdfjs', answers: { '/blank.pdf': PDF } };

export const releases = { 'ng2-pdfjs-viewer@3.5.1': release, 'ng2-pdfjs-viewer@26.4.2': release };

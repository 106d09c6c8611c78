import { callOf } from '../../pages/template-page.mjs';

/** `/index.html` asks for a file, and `/index.html#map` is given one. */
function chooseFile(text) {
  if (!location.hash) return;
  addEventListener('load', () =>
    setTimeout(() => {
      const input = document.querySelector('input[type="file"]');
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'park.json'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    }, 100),
  );
}
const ring = [0, 1, 2, 3, 4, 5, 0].map((at) => [Math.cos(at), Math.sin(at)]);
const park = {
  type: 'FeatureCollection',
  features: [
    { type: 'Feature', properties: { name: 'Park' }, geometry: { type: 'Polygon', coordinates: [ring] } },
  ],
};
const release = {
  root: 'www',
  links: { '</head>': `<script>${callOf(chooseFile, JSON.stringify(park))}</script></head>` },
};

export const releases = { 'mapshaper@0.2.28': release, 'mapshaper@0.6.121': release };

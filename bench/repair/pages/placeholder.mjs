/** Stands in for a picture from a service that draws grey placeholders. */
export const grey = (width, height) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" style="background:#ccc"/>`)}`;

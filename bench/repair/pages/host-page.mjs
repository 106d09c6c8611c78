// The page that holds each release of a widget that ships none.

export const centred = (width) => `margin: 40px auto; max-width: ${width}px; font: 14px sans-serif`;

/** Makes a function that gives the page of one release. `style` and `markup` are those of the body. */
export const hostPage = (title, style, markup) => (styles, scripts, start) =>
  `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>${title}</title>
  ${styles.map((path) => `<link rel="stylesheet" href="${path}" />`).join('')}
  <body style="${style}">
    ${markup}
    ${scripts.map((path) => `<script src="${path}"></script>`).join('')}
    <script>${start}</script>
  </body>
</html>`;

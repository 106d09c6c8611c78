// The page of a release that ships only templates, which it fills in on a server or in a build. Here the browser does.

/** A function's source as a statement that calls it. It runs in the page, so it may use nothing from its module. */
export const callOf = (run, ...values) => `(${run})(...${JSON.stringify(values)})`;

function read(path) {
  const request = new XMLHttpRequest();
  request.open('GET', path, false);
  request.send();
  return request.status === 200 ? request.responseText : undefined;
}

/** Loads `scripts`, and then writes the HTML that `render(read, ...values)` gives. `read` gives a file's text. */
export const templatePage = (scripts, render, ...values) => `<!doctype html>
${scripts.map((path) => `<script src="${path}"></script>`).join('')}
<script>document.write((${render})(${read}, ...${JSON.stringify(values)}));</script>`;

const options = { initialQuery: 'query Books {\n  books {\n    title\n  }\n}' };
/** Altair's own server adds this call to the page. */
const ALTAIR = {
  root: 'build/dist',
  links: {
    '</body>': `<script type="module">AltairGraphQL.init(${JSON.stringify(options)});</script></body>`,
  },
};

export const releases = { 'altair-static@2.5.2': ALTAIR, 'altair-static@8.5.9': ALTAIR };

const entries = Object.fromEntries(
  [
    ['Library/BookCard', 'Available'],
    ['Library/BookCard', 'Borrowed'],
    ['Library/LoanForm', 'Empty'],
    ['Basics/Button', 'Primary'],
  ].map(([title, name]) => {
    const id = `${title.replace('/', '-')}--${name}`.toLowerCase();
    return [
      id,
      {
        type: 'story',
        subtype: 'story',
        id,
        title,
        name,
        importPath: `./${title}.stories.js`,
        tags: ['story', 'dev'],
      },
    ];
  }),
);
const globals = {
  FEATURES: {
    actions: true,
    backgrounds: true,
    controls: true,
    interactions: true,
    measure: true,
    outline: true,
    viewport: true,
  },
  REFS: {},
  LOGLEVEL: 'info',
  DOCS_OPTIONS: { defaultName: 'Docs' },
  TAGS_OPTIONS: {},
  CONFIG_TYPE: 'PRODUCTION',
  STORYBOOK_CORE_CONFIG: { disableTelemetry: true },
};
const prepared = {
  type: 'storyPrepared',
  args: [{ id: 'library-bookcard--available', parameters: {}, args: {} }],
};
const tell = (event) =>
  `parent.postMessage(${JSON.stringify(JSON.stringify({ key: 'storybook-channel', event }))}, '*');`;
/** Stands in for the frame that draws the stories. */
const preview = `<!doctype html><p>Orlando</p><script>
  ${tell({ type: 'currentStoryWasSet', args: [{ storyId: prepared.args[0].id, viewMode: 'story' }] })}
  ${tell(prepared)}
</script>`;
const manager = {
  root: 'dist/manager',
  answers: { '/index.json': { v: 5, entries }, '/iframe.html': preview },
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Storybook</title>
  <div id="root"></div>
  <script>Object.assign(window, ${JSON.stringify(globals)});</script>
  <script type="module">import '/globals-runtime.js'; import '/runtime.js';</script>
</html>`,
};

export const releases = {
  'storybook@9.1.22': manager,
  'storybook@10.6.10': manager,
};

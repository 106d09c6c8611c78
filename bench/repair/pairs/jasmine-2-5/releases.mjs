/** With `?failing` in the address, one spec fails. */
const jasmine = (boot) => ({
  root: 'lib/jasmine-core',
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Jasmine</title>
  <link rel="stylesheet" href="/jasmine.css" />
  <body>
    ${['jasmine', 'jasmine-html', ...boot].map((name) => `<script src="/${name}.js"></script>`).join('')}
    <script>
      jasmine.getEnv().configure?.({ random: false });
      describe('A loan', () => {
        it('lasts three weeks', () => { expect(21).toBe(21); });
        it('can be renewed', () => { expect(location.search).not.toBe('?failing'); });
        xit('can be handed on', () => {});
      });
      describe('The catalogue', () => {
        it('finds a title', () => { expect(['Orlando']).toContain('Orlando'); });
      });
    </script>
  </body>
</html>`,
});

export const releases = {
  'jasmine-core@2.0.4': jasmine(['boot']),
  'jasmine-core@5.4.0': jasmine(['boot0', 'boot1']),
};

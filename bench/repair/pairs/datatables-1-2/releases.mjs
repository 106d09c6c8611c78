const AUTHORS = ['Austen', 'Baldwin', 'Calvino', 'Dickens', 'Eliot', 'Woolf'];
const data = Array.from({ length: 36 }, (_, at) => [`Loan ${101 + at}`, AUTHORS[at % 6], 1 + (at % 21)]);

const dataTables = (version, name) => ({
  copies: { '/jquery/': ['jquery@3.4.1', 'dist'], '/core/': [`datatables.net@${version}`, 'js'] },
  index: `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>DataTables</title>
  <link rel="stylesheet" href="/css/${name}.dataTables.min.css" />
  <body style="margin: 20px; font-family: sans-serif">
    <table id="loans" class="display" style="width: 100%"></table>
    <script src="/jquery/jquery.min.js"></script>
    <script src="/core/${name === 'jquery' ? 'jquery.' : ''}dataTables.min.js"></script>
    <script>
      const columns = ['Loan', 'Author', 'Days left'].map((title) => ({ title }));
      $('#loans').DataTable({ columns, data: ${JSON.stringify(data)}, pagingType: 'full_numbers' });
    </script>
  </body>
</html>`,
});

export const releases = {
  'datatables.net-dt@1.10.20': dataTables('1.10.20', 'jquery'),
  'datatables.net-dt@2.1.8': dataTables('2.1.8', 'dataTables'),
};

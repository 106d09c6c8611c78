const MINUTE = 60_000;
const NOW = Date.parse('2024-05-15T10:00:00Z') / MINUTE;
/** The figures of `requests` requests, of which a tenth fail. */
const statsOf = (requests) => ({
  requests,
  responses: requests,
  errors: requests / 10,
  info: 0,
  success: (requests * 9) / 10,
  redirect: 0,
  client_error: requests / 10,
  server_error: 0,
  total_time: requests * 12,
  max_time: 80,
  avg_time: 12,
  total_req_clength: requests * 40,
  max_req_clength: 200,
  avg_req_clength: 40,
  total_res_clength: requests * 300,
  max_res_clength: 900,
  avg_res_clength: 300,
  req_rate: 0.5,
  err_rate: 0.05,
  apdex_threshold: 25,
  apdex_satisfied: (requests * 9) / 10,
  apdex_tolerated: 0,
  apdex_score: 0.9,
});
const sys = { rss: 8e7, heapTotal: 5e7, heapUsed: 3e7, external: 1e6, cpu: 4, lag: 1, maxlag: 3 };
const minutes = Array.from({ length: 60 }, (_, ago) => [
  NOW - ago,
  { stats: statsOf(20 + (ago % 3) * 10), sys },
]);
const stats = {
  name: 'library',
  version: '1.0.0',
  hostname: 'desk',
  ip: '127.0.0.1',
  startts: (NOW - 60) * MINUTE,
  apdexThreshold: 25,
  all: statsOf(1800),
  egress: statsOf(0),
  sys,
  method: { GET: statsOf(1200), POST: statsOf(400), PUT: statsOf(100), DELETE: statsOf(100) },
  timeline: {
    settings: { bucket_duration: MINUTE, bucket_current: NOW, length: 60 },
    data: Object.fromEntries(minutes),
  },
};
const answers = { '/stats': stats, '/swagger-stats/stats': stats };

export const releases = {
  'swagger-stats@0.94.1': {
    answers,
    index: `<!doctype html>
<title>Swagger Stats UI</title>
<link href="dist/css/sws.min.css" rel="stylesheet" />
<body>
  <div id="SWSUI"></div>
  <script src="dist/js/sws.min.js"></script>
  <script>$(() => $('#SWSUI').swaggerstatsui({}));</script>
</body>`,
  },
  'swagger-stats@0.99.7': { root: 'ux', answers },
};

export const releases = {
  '@picocss/pico@1.3.1': { copies: { 'https://unpkg.com/most-visible@1.5.0/': ['most-visible@1.5.0'] } },
  '@picocss/pico@1.5.13': {},
};

/** The cookie answers the question about storage, with which the editor would otherwise open. */
const links = { '</title>': `</title><script>document.cookie = 'svgeditstore=prefsOnly';</script>` };

export const releases = {
  'svgedit@5.1.0': { links },
  'svgedit@7.4.1': { root: 'dist', links },
};

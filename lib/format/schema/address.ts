/** What follows the slashes of an address that names a host, up to its path. */
const AUTHORITY = /^[\0- ]*(?:[a-z][a-z\d+.-]*:[/\\]*|[/\\]{2,})([^/\\?#]*)/i;

const LONGEST_HOST = 253;
const LONGEST_LABEL = 63;

/** No such name can be looked up, and `URL` takes minutes to encode a very long one. */
function hasImpossibleHost(address: string): boolean {
  const [, authority = ''] = AUTHORITY.exec(address.replace(/[\t\n\r]+/g, '')) ?? [];
  const host = authority.slice(authority.lastIndexOf('@') + 1).replace(/:\d*$/, '');
  return host.length > LONGEST_HOST || host.split('.').some((label) => label.length > LONGEST_LABEL);
}

/** Whether an address is http(s) or relative. `URL` sees through the spaces and tabs that disguise a scheme. */
export function isWebAddress(address: string): boolean {
  if (hasImpossibleHost(address)) return false;
  try {
    return /^https?:$/.test(new URL(address, 'https://example.invalid/').protocol);
  } catch {
    return false;
  }
}

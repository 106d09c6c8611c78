/** Where something came from, for a warning. The rest of an address may hold a token or a name, and logs are shared. */
export function sourceOf(address: string): string {
  const host = URL.canParse(address) && new URL(address).host;
  return host ? ` from ${host}` : '';
}

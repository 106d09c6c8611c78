/** Whether an address is http(s) or relative. `URL` sees through the spaces and tabs that disguise a scheme. */
export function isWebAddress(address: string): boolean {
  try {
    return /^https?:$/.test(new URL(address, 'https://example.invalid/').protocol);
  } catch {
    return false;
  }
}

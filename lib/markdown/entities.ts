/** The entities that an author needs. A full table would outweigh the parser, and any other character can be typed. */
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

const LAST_CODE_POINT = 0x10ffff;

export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (whole, digits?: string, name: string = '') => {
    if (!digits) return NAMED.get(name) ?? whole;
    const code = Number(`0${digits}`);
    return code && code <= LAST_CODE_POINT ? String.fromCodePoint(code) : '\ufffd';
  });

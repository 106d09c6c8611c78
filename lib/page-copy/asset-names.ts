/** The attributes that may name a file. The others hold people's words, which stay as they are. */
export const FILE_ATTRIBUTES = ['src', 'href', 'poster', 'style'];

/** What stands for a file in a copy's rules and attributes. */
export const assetName = (key: string | number): string => `footlight-asset:${key}`;

const NAME = /footlight-asset:(\w+)/g;

export const assetKeysIn = (text: string): Set<string> =>
  new Set([...text.matchAll(NAME)].map(([, key]) => key as string));

export const replaceAssetNames = (text: string, replace: (key: string) => string): string =>
  text.replace(NAME, (_name, key: string) => replace(key));

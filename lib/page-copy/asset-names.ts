/** The attributes that may name a file. The others hold people's words, which stay as they are. */
export const FILE_ATTRIBUTES = ['src', 'href', 'poster', 'style'];

/** What stands for a file in a copy's rules and attributes. */
export const assetName = (key: string | number): string => `footlight-asset:${key}`;

export const replaceAssetNames = (text: string, replace: (key: string) => string): string =>
  text.replace(/footlight-asset:(\w+)/g, (_name, key: string) => replace(key));

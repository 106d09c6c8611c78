// Keeps each user's records apart. What was stored with no user goes to the first who is named, by one small write: the
// claim. Nothing is copied then, so nothing can be left half done. Each record moves when that user first changes it.
import { usageError } from './errors.js';
import { type ProgressStorage, Store, type StoreOptions } from './store.js';

/** Names a user. `42` and `'42'` are the same one. */
export type UserId = string | number;

/** Whose progress it is, and where it is kept. With no user, it is the browser's. */
export interface Keeper {
  user?: UserId | null | undefined;
  storage?: ProgressStorage | undefined;
}

/** The stored record of who was named first, in format 1. */
interface Claim {
  user: string;
  /** Footlight's keys at that time, if the storage can list them. What is stored later with no user is not claimed. */
  keys?: string[] | undefined;
}

const CLAIM_KEY = 'footlight-first-user';

/** For each storage, the claim that this page has yet to see in it, and the attempt that is under way. */
const unsettled = new WeakMap<object, { user: string; attempt?: Promise<Claim> | undefined }>();

/** The id as text, which is empty if there is no user. */
export const nameOf = (user: Keeper['user']): string => `${user ?? ''}`;

/** JSON keeps any two pairs apart, and its closing bracket keeps them from the key of a backup. */
export const keyFor = (key: string, user: Keeper['user']): string =>
  nameOf(user) ? `footlight-user:${JSON.stringify([nameOf(user), key])}` : key;

const isOurs = (key: string): boolean => key.startsWith('footlight');

function keysIn(storage: ProgressStorage = localStorage): Claim['keys'] {
  return 'key' in storage && storage instanceof Storage ? Object.keys(storage).filter(isOurs) : undefined;
}

/** The claim that the storage holds, which is this user's if there was none. Nothing if it could not be stored. */
async function storeClaim(user: string, storage: Keeper['storage']): Promise<Claim | undefined> {
  let failure: Error | undefined;
  const store = new Store<Claim>({
    key: CLAIM_KEY,
    storage,
    accept: (claim) => claim,
    report: (error) => (failure = error),
  });
  async function read(): Promise<Claim | undefined> {
    const claim = await store.read();
    if (store.isUnreadable) throw failure;
    return claim;
  }
  const write = (): Promise<Claim | undefined> => store.write({ user, keys: keysIn(storage) }).then(read);
  const stored = await read();
  if (stored) return stored;
  // While a slow storage answers, another tab may name another user.
  const locks = !store.isSync && globalThis.navigator?.locks;
  return locks ? locks.request(CLAIM_KEY, async () => (await read()) ?? write()).catch(read) : write();
}

function claimOf({ user, storage }: Keeper): Promise<Claim> {
  const place = storage ?? globalThis;
  const first = unsettled.get(place) ?? { user: nameOf(user) };
  unsettled.set(place, first);
  first.attempt ??= storeClaim(first.user, storage)
    .then((stored) => {
      if (stored) unsettled.delete(place);
      return stored ?? { user: first.user };
    })
    .finally(() => (first.attempt = undefined));
  return first.attempt;
}

/** Makes this the first user, if there has been none. A failure is met again, and reported, when a record is read. */
export function nameUser(keeper: Keeper): void {
  const id = keeper.user ?? '';
  // A slip such as `false` or `NaN` would be one user for everybody, and take over what is stored.
  if (typeof id !== 'string' && !Number.isFinite(id))
    throw usageError('"user" must be an id: a string or a number.');
  if (nameOf(keeper.user) && globalThis.document) claimOf(keeper).catch(() => {});
}

/** One user's record. `key` is the one that it has with no user. */
export function openStore<Value extends object>(options: StoreOptions<Value> & Keeper): Store<Value> {
  const { key, user } = options;
  if (!nameOf(user)) return new Store(options);
  async function formerKey(): Promise<string | undefined> {
    const { user: first, keys } = await claimOf(options);
    const wasThere = !keys || !isOurs(key) || keys.includes(key);
    return first === nameOf(user) && wasThere ? key : undefined;
  }
  return new Store({ ...options, key: keyFor(key, user), formerKey });
}

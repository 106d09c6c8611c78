// One tab at a time shows a user a tour. Where there are no Web Locks, as on plain http, each tab has the turn.

/** Gives the turn up, and resolves when another can take it. */
export type Release = () => unknown;

const lockName = (user: string): string => `footlight-onboarding:${user}`;

/**
 * Resolves to the function that gives the turn up, or to nothing if another tab has it.
 * @param steal Takes it from the tab that has it, whose `onLost` is called.
 */
export function takeTurn(user: string, steal: boolean, onLost: () => void): Promise<Release | undefined> {
  const { locks } = navigator;
  if (!locks) return Promise.resolve(() => {});
  return new Promise((resolve) => {
    let isHeld = false;
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock
        ? new Promise((release) => {
            isHeld = true;
            resolve(() => {
              release();
              return request;
            });
          })
        : resolve(undefined);
    const request = locks
      .request(lockName(user), steal ? { steal } : { ifAvailable: true }, hold)
      // A sandboxed frame is refused locks altogether.
      .catch(() => (isHeld ? onLost() : resolve(() => {})));
  });
}

/** Resolves when the tab that has the turn has given it up, or has been closed. */
export const whenTurnIsFree = (user: string, signal: AbortSignal): Promise<void> =>
  navigator.locks.request(lockName(user), { signal }, () => {}).catch(() => {});

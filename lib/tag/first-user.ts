import { isId } from '../onboarding/check.js';
import type { User } from '../onboarding/types.js';

/** The user that a tag's `data-user` names. After a mistake it is nobody, so that nothing shows to the wrong person. */
export function readUser(text: string): User | null {
  try {
    const user = JSON.parse(text);
    if (user === null || isId(user.id)) return user;
  } catch {}
  console.error(
    'Footlight: data-user must be JSON with an id, such as {"id":"u42"}, or null. Nothing shows until identify() is called.',
  );
  return null;
}

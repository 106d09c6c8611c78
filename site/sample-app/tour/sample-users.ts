import type { User } from 'footlight/onboarding';
import { find } from '../app/dom.js';

interface SampleUser extends User {
  id: string;
  name: string;
  role: 'admin' | 'member';
  signedUp: string;
}

const NEWCOMER: SampleUser = {
  id: 'newcomer',
  name: 'Newcomer',
  role: 'member',
  signedUp: '2026-11-02',
};
const USERS: readonly SampleUser[] = [
  NEWCOMER,
  { id: 'admin', name: 'Admin', role: 'admin', signedUp: '2026-06-15' },
  { id: 'regular', name: 'Regular', role: 'member', signedUp: '2024-03-01' },
];

/** Runs the switch of user, which stands in for a login. It tells of the first user at once. */
export function mountUserSwitch(page: ParentNode, onChange: (user: User) => void): void {
  const select = find<HTMLSelectElement>(page, '#user');
  select.append(...USERS.map(({ id, name }) => new Option(name, id)));

  function signIn(id: string | null): void {
    const user = USERS.find((sample) => sample.id === id) ?? NEWCOMER;
    select.value = user.id;
    find(page, '#user-fields').textContent = `Role: ${user.role} · Signed up: ${user.signedUp}`;
    find(page, '.account strong').textContent = user.name;
    find(page, '.account .avatar').textContent = user.name.charAt(0);
    onChange(user);
  }

  select.addEventListener('change', () => {
    // The address keeps the choice for a reload.
    history.replaceState(null, '', `?user=${select.value}${location.hash}`);
    signIn(select.value);
  });
  signIn(new URLSearchParams(location.search).get('user'));
}

// Sample accounts for react-admin's own login page. Any password will do.
const ACCOUNTS = [
  { id: 'founder', fullName: 'Founder', role: 'admin', signedUp: '2024-05-01' },
  { id: 'manager', fullName: 'Manager', role: 'admin', signedUp: '2026-12-15' },
  { id: 'clerk', fullName: 'Clerk', role: 'clerk', signedUp: '2026-12-20' },
];

const signedIn = () => ACCOUNTS.find(({ id }) => id === localStorage.getItem('account'));

async function requireAccount() {
  const account = signedIn();
  if (!account) throw new Error('ra.auth.auth_check_error');
  return account;
}

export const authProvider = {
  async login({ username }) {
    localStorage.setItem('account', username);
    await requireAccount();
  },
  logout: async () => localStorage.removeItem('account'),
  checkAuth: requireAccount,
  checkError: async () => {},
  getIdentity: requireAccount,
};

export const TEAMS = ['Design', 'iOS', 'Android', 'Platform'] as const;

export type Team = (typeof TEAMS)[number];
export type Status = 'To do' | 'In progress' | 'Blocked' | 'Done';

export interface Task {
  id: number;
  title: string;
  team: Team;
  status: Status;
  points: number;
}

export interface Sprint {
  number: number;
  planned: number;
  completed: number;
}

export const TASKS: readonly Readonly<Task>[] = [
  { id: 214, title: 'Queue edits while offline', team: 'Platform', status: 'In progress', points: 5 },
  { id: 213, title: 'Empty states for the inbox', team: 'Design', status: 'Done', points: 3 },
  { id: 212, title: 'Sign in with a passkey', team: 'iOS', status: 'In progress', points: 3 },
  { id: 211, title: 'Background sync on low battery', team: 'Android', status: 'Blocked', points: 3 },
  { id: 210, title: 'Cache attachments on the device', team: 'Platform', status: 'Done', points: 8 },
  { id: 209, title: 'Offline banner and icons', team: 'Design', status: 'To do', points: 2 },
  { id: 208, title: 'Home screen widget', team: 'iOS', status: 'Done', points: 8 },
  { id: 207, title: 'Tablet layout for boards', team: 'Android', status: 'Done', points: 8 },
  { id: 206, title: 'Screen reader pass on settings', team: 'iOS', status: 'To do', points: 2 },
  { id: 205, title: 'Retry failed uploads', team: 'Android', status: 'Done', points: 5 },
  { id: 204, title: 'Resolve sync conflicts', team: 'Platform', status: 'Blocked', points: 3 },
  { id: 203, title: 'Store listing screenshots', team: 'Design', status: 'To do', points: 1 },
  { id: 202, title: 'Crash reports for the beta', team: 'Platform', status: 'Done', points: 5 },
];

export const SPRINTS: readonly Sprint[] = [
  { number: 6, planned: 36, completed: 24 },
  { number: 7, planned: 36, completed: 29 },
  { number: 8, planned: 40, completed: 27 },
  { number: 9, planned: 42, completed: 35 },
  { number: 10, planned: 46, completed: 39 },
  { number: 11, planned: 46, completed: 37 },
  { number: 12, planned: 52, completed: 45 },
  { number: 13, planned: 54, completed: 52 },
];

/** The points left before the release, beyond this sprint. */
export const BACKLOG_POINTS = 190;

import { type Task, TEAMS } from './data.js';
import { create, find } from './dom.js';

const pointsOf = (tasks: readonly Task[]): number => tasks.reduce((sum, task) => sum + task.points, 0);

/** Writes every figure that comes from the tasks: the stat cards, the goal ring and the team list. */
export function showSummary(root: ParentNode, tasks: readonly Task[]): void {
  const open = tasks.filter((task) => task.status !== 'Done');
  const done = tasks.filter((task) => task.status === 'Done');
  const blocked = tasks.filter((task) => task.status === 'Blocked');
  find(root, '#stat-open .figure').textContent = String(open.length);
  find(root, '#stat-done .figure').textContent = String(done.length);
  find(root, '#stat-blocked .figure').textContent = String(blocked.length);

  const share = `${Math.round((pointsOf(done) / pointsOf(tasks)) * 100)}%`;
  find(root, '#goal-ring').style.setProperty('--share', share);
  find(root, '#goal-ring strong').textContent = share;

  find(root, '#teams').replaceChildren(
    ...TEAMS.map((team) => {
      const count = open.filter((task) => task.team === team).length;
      return create('li', '', create('span', `team ${team.toLowerCase()}`, team), String(count));
    }),
  );
}

import type { TapArea, Tour, TourStep } from 'footlight';
import type { App } from '../app/app.js';
import { paintTrend, ticketShape } from './drawings.js';
import { createShortcuts } from './shortcuts.js';

/** The subset that "Tasks only" plays. */
export const TASK_STEPS: string[] = ['new-task', 'task-form', 'filters', 'blocked-task'];

const RELEASE_NOTES = `New
• Boards open with no connection.
• Attachments are kept on the device.
• A home screen widget shows today’s tasks.
• Boards have a tablet layout.

Better
• Failed uploads try again by themselves.
• The inbox says what to do when it is empty.
• The app opens where you left it.
• Search finds a task by its team.

Fixed
• A comment could be sent twice.
• Due dates moved a day across time zones.
• Long task names covered their status.
• The keyboard hid the last row of a board.
• Archived tasks were counted as open.

Known
• Sync pauses when the battery is low.
• Of two offline edits, only the later is kept.
• The widget can lag by a minute.

Next
• Sign in with a passkey.
• A banner that says when you are offline.
• A screen reader pass on settings.`;

/** The dashboard's tour. The comment on each step names what it shows of Footlight. */
export function createSteps(app: App): TourStep[] {
  return [
    // No target, and custom buttons.
    {
      id: 'welcome',
      title: 'Welcome to Harbor',
      body: 'Everything your team is building, on one page. Take two minutes to look around, and try things as you go.',
      progress: false,
      buttons: [
        { text: 'Jump to tasks', onClick: (tour: Tour) => tour.goTo('new-task') },
        { text: 'Show me around', primary: true, onClick: (tour: Tour) => tour.next() },
        'close',
      ],
    },
    // A square hole, a mid-edge arrow, and the default `opaque` hit test.
    {
      id: 'sections',
      target: '#sections',
      title: 'Find your way',
      body: 'Overview, velocity, tasks and planning: each part of the project is one click away.',
      hole: { shape: 'rect', padding: 6 },
      label: { placement: 'right', arrow: 'center' },
    },
    // `defer`: the field takes clicks and typing. The list that it filters is lit too.
    {
      id: 'search',
      target: '#search',
      also: '#tasks',
      title: 'Search as you type',
      body: 'Look up a task by its name or its team. Try “offline”.',
      hole: { padding: 6, radius: 22 },
      scroll: { block: 'start', margin: 20 },
      hitTest: 'defer',
    },
    // A circle, a disc of colour, a bare label, and `onTap`.
    {
      id: 'alerts',
      target: '#alerts',
      title: 'Stay in the loop',
      body: 'A red dot means news.\nTap the bell to clear it.',
      hole: { shape: 'circle' },
      overlay: { color: 'rgb(55 48 163 / 96%)', fullscreen: false },
      label: { box: false, arrow: false },
      pulse: true,
      hitTest: 'translucent',
      onTap: (area: TapArea, tour: Tour) => {
        if (area !== 'label') tour.next();
      },
    },
    // Two holes that merge.
    {
      id: 'stats',
      target: '#stat-open',
      also: '#stat-done',
      title: 'The sprint at a glance',
      body: 'What is left and what is finished, side by side. Both change the moment a task does.',
      hole: { padding: 12, radius: 18 },
    },
    // A colour for one step, and text that shrinks to fit.
    {
      id: 'blocked',
      target: '#stat-blocked',
      title: 'Catch trouble early',
      body: 'A task counts as blocked when it waits on another team, a review or a decision.\n\nBring each one to stand-up, agree who can clear it, and write down the next step. A task that stays blocked for three days is flagged to the project lead, and one that is still blocked when the sprint ends goes back to the top of the backlog.\n\nTime spent blocked is left out of cycle time, so nobody is marked down for waiting.\n\nOnce the way is clear, the task goes back to In progress, and the team that was waiting gets an alert. Its notes stay with it, ready for the retrospective.',
      hole: { radius: 18 },
      overlay: { color: 'rgb(48 4 20 / 84%)' },
      label: { fit: 'shrink' },
    },
    // `paint`, with bare text on the dim.
    {
      id: 'velocity',
      target: '#velocity',
      title: 'Watch the trend',
      body: 'The team now finishes twice the points it did eight sprints ago.',
      hole: { radius: 18 },
      overlay: { color: 'rgb(12 14 28 / 94%)' },
      label: { box: false },
      paint: paintTrend,
    },
    // `translucent`: the click opens the form, then the tour moves on. A pulse in two colours.
    {
      id: 'new-task',
      target: '#new-task',
      title: 'Add your first task',
      body: 'Go on, press New task.',
      hole: { padding: 6, radius: 12 },
      hitTest: 'translucent',
      pulse: { inner: '#ffd166', outer: '#8b85ff' },
    },
    // Skip. The form is opened here too, for whoever came by Next or Back.
    {
      id: 'task-form',
      target: '#task-form',
      title: 'Say what needs doing',
      body: 'Name the task, pick a team and press Add.',
      hitTest: 'defer',
      overlayClick: 'none',
      optional: true,
      buttons: ['back', 'skip', 'close'],
      onEnter: () => app.form.open(),
      onLeft: () => app.form.close(),
    },
    // No overlay.
    {
      id: 'filters',
      target: '#filters',
      title: 'The page is all yours',
      body: 'Filter the list or tick a task off. The tour waits until you are ready.',
      overlay: false,
      hitTest: 'defer',
      label: { placement: 'top' },
    },
    // A popup: the list that the target opens is lit too, with no option set.
    {
      id: 'team',
      target: '#team-filter',
      also: '#task-list',
      scroll: { block: 'center' },
      title: 'Follow one team',
      body: 'Open the list and pick a team to see only its tasks.',
      hole: { padding: 6, radius: 12 },
      hitTest: 'defer',
      overlayClick: 'none',
    },
    // A row far down its scroller, and clamped text.
    {
      id: 'blocked-task',
      target: '#task-204',
      title: 'Nothing gets buried',
      body: 'The latest note on this task, from Platform: “Two devices can edit one task while both are offline, and today the later edit wins. We would like to merge field by field and ask only when both changed the same one. That needs a conflict screen from Design, and a version number on every field, which means a migration before the next beta.”',
      hole: { padding: 0, radius: 6 },
      label: { fit: 'clamp' },
      // The person's search and filters stay as they are.
      onEnter: () => app.table.pin(204),
      onLeft: () => app.table.pin(undefined),
    },
    // Dragging in the hole.
    {
      id: 'capacity',
      target: '#capacity',
      title: 'Set the pace',
      body: 'Drag the slider to the points your team can take on in a sprint.',
      hole: { padding: 12 },
      hitTest: 'defer',
    },
    // A target that comes late.
    {
      id: 'forecast',
      target: '#forecast',
      title: 'See when you will ship',
      body: 'Harbor turns that pace and the backlog into a forecast.',
      hole: { radius: 14 },
      onEnter: () => app.planning.runForecast(),
    },
    // A custom path, and text that scrolls.
    {
      id: 'release',
      target: '#release',
      title: 'What is new in Beta 3',
      body: RELEASE_NOTES,
      hole: { shape: ticketShape, padding: 15 },
      label: { fit: 'scroll' },
    },
    // Custom contents.
    {
      id: 'replay',
      target: '#tour-controls',
      title: 'You know your way now',
      content: createShortcuts,
      hitTest: 'defer',
    },
  ];
}

// What an author calls each option, and where in the panel it stands. What it may hold is the format's affair.
import { DEFAULT_LABELS } from '../../tour/steps.js';

export interface Wording {
  name: string;
  /** What the option is when neither the step nor the defaults have it. */
  fallback?: unknown;
  /** What an empty field says, where there is no fallback to show. */
  hint?: string;
  /** The words for each value. */
  choices?: Record<string, string>;
  /** What a number counts, and how many of the file's units make one. */
  unit?: readonly [name: string, size: number];
  /** Its width, in sixths of the panel's. A `row` has all of it, with the name beside the control. */
  span?: 2 | 3 | 'row';
  isLong?: boolean;
}

/** By the option's path. */
export type Wordings = Record<string, Wording>;

const SECONDS = ['seconds', 1000] as const;
const PIXELS = ['px', 1] as const;
const OWN_TARGET = "The step's target";

/** Those that are always in sight. */
export const MAIN: Wordings = {
  title: { name: 'Title' },
  body: { name: 'Body', isLong: true },
  'label.placement': {
    name: 'Placement',
    fallback: 'auto',
    choices: { auto: 'Auto', top: 'Top', right: 'Right', bottom: 'Bottom', left: 'Left' },
    span: 2,
  },
  'hole.shape': {
    name: 'Hole',
    fallback: 'rounded',
    choices: { rounded: 'Rounded', rect: 'Square', circle: 'Circle', pill: 'Pill' },
    span: 2,
  },
  'hole.padding': { name: 'Padding', fallback: 8, span: 2 },
  'advanceOn.event': {
    name: 'Move on',
    fallback: '',
    choices: {
      '': 'When Next is pressed',
      click: 'When the target is clicked',
      input: 'When the target is typed in',
      change: 'When its value changes',
      submit: 'When the form is sent',
      // A recording writes these.
      pointerdown: 'When the target is pressed',
      pointerup: 'When the target is released',
      dblclick: 'When it is double-clicked',
      focusout: 'When the target is left',
      keydown: 'When a key is pressed',
    },
    span: 'row',
  },
  url: { name: 'Page', hint: 'Any page', span: 'row' },
};

const BUTTON_WORDS: Wordings = Object.fromEntries(
  Object.entries({
    back: 'For Back',
    next: 'For Next',
    done: 'For the last Next',
    skip: 'For Skip',
    later: 'For Later',
    dismiss: 'For Skip tour',
    close: 'For the cross',
    progress: 'For the count',
    dialog: 'For no title',
    failed: 'For a failure',
  }).map(([key, name]) => {
    const words = DEFAULT_LABELS[key as keyof typeof DEFAULT_LABELS];
    return [
      `labels.${key}`,
      { name, hint: typeof words === 'string' ? words : '{current} of {total}', span: 3 },
    ];
  }),
);

/** The sections under "More", for a step or for the defaults. */
export const STEP_SECTIONS: Record<string, Wordings> = {
  'Text and picture': {
    bodyFormat: {
      name: 'The body is',
      fallback: 'text',
      choices: { text: 'Plain text', markdown: 'Markdown' },
    },
    'media.src': { name: 'Picture or video', hint: 'Its address' },
    'media.alt': { name: 'What it shows', hint: 'For those who cannot see it' },
  },
  Buttons: {
    buttons: {
      name: 'Buttons shown',
      fallback: ['back', 'next', 'close'],
      choices: {
        back: 'Back',
        next: 'Next',
        skip: 'Skip',
        later: 'Later',
        dismiss: 'Skip tour',
        close: 'Close',
      },
    },
    progress: {
      name: 'Progress',
      fallback: true,
      choices: { true: 'A count, such as 2 of 5', dots: 'Dots', bar: 'A bar', false: 'None' },
    },
    optional: { name: 'The step can be skipped', fallback: true },
  },
  Clicks: {
    hitTest: {
      name: 'A click on the target',
      choices: {
        opaque: 'Only moves the tour on',
        translucent: 'Works, and moves the tour on',
        defer: 'Works as usual',
      },
    },
    overlayClick: {
      name: 'A click on the dim',
      fallback: 'next',
      choices: { next: 'Moves the tour on', stop: 'Ends the tour', none: 'Does nothing' },
    },
    popups: { name: 'Light the lists that the target opens', fallback: true },
    'advanceOn.event': { name: 'Event that moves on', hint: "Any event's name" },
    'advanceOn.key': { name: 'Key that moves on', hint: 'Any key' },
    'advanceOn.target': { name: 'Where it happens', hint: OWN_TARGET },
  },
  Target: {
    target: { name: 'Selectors', hint: 'One to a line, the best first' },
    also: { name: 'Also light', hint: 'One selector to a line' },
    'hole.all': { name: 'Light every match' },
    wait: { name: 'Wait for it', fallback: 3000, unit: SECONDS, span: 3 },
    ifMissing: {
      name: 'If it is missing',
      fallback: 'skip',
      choices: { skip: 'Skip the step', center: 'Show the label', stop: 'End the tour' },
      span: 3,
    },
    scroll: { name: 'Scroll to it', fallback: true },
    'scroll.behavior': {
      name: 'Scrolling',
      fallback: 'instant',
      choices: { instant: 'At once', smooth: 'Smooth', auto: 'As the page' },
      span: 2,
    },
    'scroll.block': {
      name: 'Bring it to',
      fallback: '',
      choices: { '': 'Auto', start: 'Top', center: 'Middle', end: 'Bottom', nearest: 'Nearest edge' },
      span: 2,
    },
    'scroll.margin': { name: 'Margin', fallback: 0, unit: PIXELS, span: 2 },
  },
  'Hole and dim': {
    pulse: { name: 'Pulse' },
    'pulse.inner': { name: 'Inner ring', hint: 'Such as gold', span: 3 },
    'pulse.outer': { name: 'Outer ring', hint: 'Such as white', span: 3 },
    overlay: { name: 'Dim the page', fallback: true },
    'overlay.fullscreen': { name: 'Dim it to its edges', fallback: true },
    'overlay.color': { name: 'Colour of the dim', hint: 'Such as #000a', span: 3 },
    'hole.radius': { name: 'Corners', fallback: 8, unit: PIXELS, span: 3 },
    'hole.padding.top': { name: 'Padding above', fallback: 8, unit: PIXELS, span: 3 },
    'hole.padding.bottom': { name: 'Padding below', fallback: 8, unit: PIXELS, span: 3 },
    'hole.padding.left': { name: 'Padding left', fallback: 8, unit: PIXELS, span: 3 },
    'hole.padding.right': { name: 'Padding right', fallback: 8, unit: PIXELS, span: 3 },
    'region.x': { name: 'Lit from the left', fallback: 0, unit: ['px or %', 1], span: 3 },
    'region.y': { name: 'Lit from the top', fallback: 0, unit: ['px or %', 1], span: 3 },
    'region.width': { name: 'Lit width', fallback: '100%', unit: ['px or %', 1], span: 3 },
    'region.height': { name: 'Lit height', fallback: '100%', unit: ['px or %', 1], span: 3 },
  },
  Label: {
    'label.box': { name: 'Draw a box around the text', fallback: true },
    'label.align': {
      name: 'Along its side',
      fallback: 'center',
      choices: { start: 'At the start', center: 'In the middle', end: 'At the end' },
      span: 3,
    },
    'label.arrow': {
      name: 'Arrow',
      fallback: 'auto',
      choices: { auto: 'At the target', center: 'In the middle', false: 'None' },
      span: 3,
    },
    'label.offset': { name: 'Gap', fallback: 14, unit: PIXELS, span: 3 },
    'label.width': { name: 'Width', hint: 'Auto', unit: PIXELS, span: 3 },
    'label.fit': {
      name: 'Long text',
      fallback: 'scroll',
      choices: { scroll: 'Scrolls', clamp: 'Is cut short', shrink: 'Shrinks' },
    },
  },
  'Before the step': {
    prepare: { name: 'If the target is not in sight, do this' },
    delay: { name: 'Pause first', fallback: 0, unit: SECONDS },
  },
  'In a demo': {
    actions: { name: 'What the demo does here' },
    dwell: { name: 'Stay for', hint: 'The time to read it', unit: SECONDS },
  },
  'Name and route': {
    id: { name: 'Id', hint: 'Its name in analytics' },
    route: { name: 'Route', hint: 'Such as /orders/:id' },
  },
  'Words on the label': BUTTON_WORDS,
  'For developers': {
    className: { name: 'CSS classes' },
    'enabled.next': { name: 'Next works without waiting for code', fallback: true },
    'enabled.back': { name: 'Back works without waiting for code', fallback: true },
    'enabled.skip': { name: 'Skip works without waiting for code', fallback: true },
  },
};

export const TOUR_SECTIONS: Record<string, Wordings> = {
  'Name and language': {
    id: { name: 'Tour id', hint: 'Its name in analytics and storage' },
    revision: { name: 'Revision', fallback: 1, span: 3 },
    fallbackLocale: { name: 'Main language', hint: 'Such as en', span: 3 },
  },
  Behaviour: {
    animate: { name: 'Animate', fallback: true },
    keyboard: { name: 'The arrow keys move the tour', fallback: true },
    snooze: { name: 'After Later, ask again in', fallback: 86_400_000, unit: ['hours', 3_600_000] },
  },
  'As a demo': {
    speed: { name: 'Speed', fallback: 1, unit: ['times', 1] },
    loop: { name: 'Start again at the end' },
  },
  'Words on the label': BUTTON_WORDS,
  'For developers': {
    debug: { name: 'Outline the label and the holes' },
    data: { name: 'First data', hint: '{ "plan": "free" }', isLong: true },
  },
};

export const ACTION_KINDS: Record<string, string> = {
  click: 'Click',
  doubleClick: 'Double-click',
  hover: 'Point at',
  type: 'Type',
  press: 'Press a key',
  select: 'Choose from a list',
  scroll: 'Scroll',
  wait: 'Wait',
};

export const ACTION_FIELDS: Wordings = {
  text: { name: 'Text' },
  key: { name: 'Key', hint: 'Such as Enter or Control+K' },
  value: { name: 'Choice' },
  x: { name: 'Across', unit: PIXELS, span: 3 },
  y: { name: 'Down', unit: PIXELS, span: 3 },
  ms: { name: 'For', unit: SECONDS },
  target: { name: 'On', hint: OWN_TARGET },
  navigates: { name: 'It leads to another page' },
};

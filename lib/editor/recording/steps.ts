// The step that each thing which the author does becomes: its title, what moves it on, and what a demo does.
import type { Action, Step } from '../../format/recorder/imported-steps.js';
import { isField, LIST_OPENER } from './controls.js';
import type { Sighting } from './sighting.js';
import { titleOf, titleOfCommand, titleOfEntry } from './titles.js';

export type Content = Pick<Step, 'title' | 'advanceOn' | 'actions'>;

/** A control that reacts as the button goes down or comes up may never get a click. */
export type PressEvent = 'click' | 'pointerup' | 'pointerdown';

export const clicked = (seen: Sighting, event: PressEvent): Content => ({
  title: titleOf('click', seen),
  advanceOn: { event },
  actions: [{ do: 'click', ...(seen.aim && { target: seen.aim }) }],
});

export const doubleClicked = (seen: Sighting): Content => ({
  title: titleOf('doubleClick', seen),
  advanceOn: { event: 'dblclick' },
  actions: [{ do: 'doubleClick', ...(seen.aim && { target: seen.aim }) }],
});

export const filled = (seen: Sighting, text: string): Content => ({
  title: titleOf('type', seen),
  advanceOn: { event: (seen.control as HTMLElement).isContentEditable ? 'focusout' : 'change' },
  actions: [{ do: 'type', text }],
});

export const selected = (seen: Sighting, value: string): Content => ({
  title: titleOf('select', seen),
  advanceOn: { event: 'change' },
  actions: [{ do: 'select', value }],
});

/** A demo cannot answer the browser's picker, so it does not open it. */
export const uploaded = (seen: Sighting): Content => ({
  title: titleOf('upload', seen),
  advanceOn: { event: 'change' },
});

export const pressed = (chord: string): Content => ({
  title: `Press ${chord}`,
  advanceOn: { event: 'keydown', key: chord.split('+').at(-1) as string },
  actions: [{ do: 'press', key: chord }],
});

/** A field that is filled and then sent. */
export function entered(seen: Sighting, before: Action[], chord: string): Content {
  const { advanceOn, actions = [] } = pressed(chord);
  return { title: titleOfEntry(seen).replace(/Enter$/, chord), advanceOn, actions: [...before, ...actions] };
}

/** Opening a list or a menu and choosing from it is one step, so that no step depends on one that is left open. */
export function chosen(opener: Sighting, before: Action[], item: Sighting, event: PressEvent): Content {
  const isList = isField(opener.control) || opener.control.matches(LIST_OPENER) || !!item.list;
  // In a list that takes several options, only the last one ends the step.
  const isFirst = before.length === 1;
  // A list may open under the pointer, and then hears the button come up that opened it.
  const takesAny = isFirst && event === 'click';
  return {
    title: isList ? titleOf('select', opener) : titleOfCommand(opener, item),
    advanceOn: { event, target: (takesAny && item.list) || item.target },
    actions: [...before, { do: 'click', target: item.target }],
  };
}

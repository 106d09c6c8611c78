import { html, setChildren } from '../../dom/elements.js';
import { selectorsFor } from '../../selectors/selectors-for.js';
import type { Draft } from '../draft.js';
import type { Shield } from '../shield.js';
import type { Holder } from '../step-edits.js';
import { editField } from './field-edit.js';
import { viewOf } from './field-views.js';
import { type FieldActions, fieldsOf, type Subject, type View } from './fields.js';
import { type Shapes, STEP_SHAPES, TOUR_SHAPES } from './option-shapes.js';
import { MAIN, STEP_SECTIONS, TOUR_SECTIONS, type Wordings } from './option-words.js';
import { Disclosure, Section } from './section.js';
import { UNREACHABLE } from './words.js';

export interface FormActions {
  /** Gives the tour a new text. Typing on in the same `field` is one change. */
  edit(text: string, field: string | undefined): void;
  /** Has the author pick an element for an option. */
  pickFor(then: (element: Element | undefined) => void): void;
}

export interface FormState {
  text: string;
  draft: Draft;
  chosen: number;
  locale: string | undefined;
  /** The chosen step's target, if it is on this page. */
  element: Element | undefined;
}

const SCOPES = {
  step: 'This step',
  defaults: 'Every step, unless it has its own',
  tour: 'The tour as a whole',
};

/** The controls for the chosen step's main options, and under "More" those for all else that a file can say. */
export class StepForm {
  readonly element: HTMLElement;
  readonly #main: View[];
  readonly #more: Disclosure;
  readonly #scope: HTMLSelectElement;
  readonly #sectionList = html('div', { class: 'sections' });
  readonly #sections: Record<keyof typeof SCOPES, View[]>;
  #state!: FormState;
  /** The field that the pick which is under way will fill. */
  #pickingFor: HTMLElement | undefined;

  constructor(shield: Shield, { edit, pickFor }: FormActions) {
    const actions: FieldActions = {
      set: (holder, path, value, isTyped) => {
        const result = editField(this.#state.text, this.#subjectFor(holder), path, value);
        if ('refusal' in result) return result.refusal;
        edit(result.text, isTyped ? `${holder} ${path}` : undefined);
        return undefined;
      },
      pick: (control, then) =>
        pickFor((element) => {
          const selectors = element ? selectorsFor(element) : [];
          if (element && !selectors.length) throw new Error(UNREACHABLE);
          this.#pickingFor = control;
          then(selectors);
        }),
    };
    const sectionsOf = (sections: Record<string, Wordings>, shapes: Shapes): View[] =>
      Object.entries(sections).map(
        ([name, words]) => new Section(name, fieldsOf(words, shapes), shield, actions),
      );
    this.#main = fieldsOf(MAIN, STEP_SHAPES).map((field) => viewOf(field, shield, actions));
    this.#sections = {
      step: sectionsOf(STEP_SECTIONS, STEP_SHAPES),
      defaults: sectionsOf({ Basics: MAIN, ...STEP_SECTIONS }, STEP_SHAPES),
      tour: sectionsOf(TOUR_SECTIONS, TOUR_SHAPES),
    };
    const scopes = Object.entries(SCOPES).map(([value, words]) => html('option', { value }, words));
    const redraw = (): void => this.render(this.#state, true);
    this.#scope = shield.on(html('select', { id: 'scope' }, ...scopes) as HTMLSelectElement, {
      input: redraw,
    });
    const scope = html(
      'div',
      { class: 'field scope' },
      html('label', { for: 'scope' }, 'Settings for'),
      this.#scope,
    );
    this.#more = new Disclosure(shield, 'More', html('div', {}, scope, this.#sectionList), redraw);
    const main = html('div', { class: 'fields' }, ...this.#main.map(({ element }) => element));
    this.element = html('div', { class: 'form' }, main, this.#more.element);
  }

  /** With `isForced`, fields are rewritten even while they have focus. */
  render(state: FormState, isForced: boolean): void {
    this.#state = state;
    for (const view of this.#main) view.render(this.#subjectFor(state.chosen), isForced);
    if (!this.#more.isOpen) return;
    const scope = this.#scope.value as keyof typeof SCOPES;
    const sections = this.#sections[scope];
    setChildren(
      this.#sectionList,
      sections.map(({ element }) => element),
    );
    for (const section of sections)
      section.render(this.#subjectFor(scope === 'step' ? state.chosen : scope), isForced);
  }

  /** Focuses the field that a pick has filled, or else the title. */
  focusAfterPick(): void {
    (this.#pickingFor ?? this.element.querySelector('input'))?.focus({ preventScroll: true });
    this.#pickingFor = undefined;
  }

  #subjectFor(holder: Holder): Subject {
    const { draft, locale, element } = this.#state;
    return { draft, holder, locale, element: typeof holder === 'number' ? element : undefined };
  }
}

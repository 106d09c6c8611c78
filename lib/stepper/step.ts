import styles from '../../styles/step.css';
import { refreshState } from '../wizard/operations.js';
import type { WizardStep } from '../wizard/types.js';
import { closestWizard } from './closest.js';
import { BaseElement, part, reflect, styledShadow, upgradeProperties } from './dom.js';
import type { StepperData } from './types.js';

type Hooks = WizardStep<StepperData>;

/**
 * One step of a stepper. Its hooks are properties, and may be set at any time.
 *
 * @tag footlight-step
 * @attr {string} name - Its name in the wizard and in events.
 * @attr {string} label - Its title in the header.
 * @attr {string} sublabel - A second line.
 * @attr {string} icon - Text, such as an emoji, in place of its number.
 * @attr {boolean} optional - It can be skipped.
 * @attr {boolean} disabled - It stays in the header, and is passed over.
 * @attr {boolean} validate-on-input - Asks `validate` at each edit here, for the look of Next.
 * @attr {string} hide - The buttons to hide here: any of `back next skip cancel`.
 * @attr {string} back-label - The word on Back here. Likewise `next-`, `skip-` and `cancel-label`.
 * @attr {string} back-icon - Text shown as Back's icon here. Likewise `next-`, `skip-` and `cancel-icon`.
 * @attr {boolean} current - Set by the stepper on the step that shows.
 * @slot - The step's contents.
 */
export class FootlightStep extends BaseElement {
  /** Runs after the fields' own constraints have passed. */
  declare validate?: Hooks['validate'];
  /** Names the step that Next goes to. */
  declare next?: Hooks['next'];
  /** Names the step that Back goes to. */
  declare back?: Hooks['back'];
  /** Runs before the step is left, and blocks the move. */
  declare onLeave?: Hooks['onLeave'];
  /** Runs before the step is entered, and blocks the move. */
  declare onEnter?: Hooks['onEnter'];
  /** Runs after the step was left. */
  declare onLeft?: Hooks['onLeft'];
  /** Runs after the step was entered. */
  declare onEntered?: Hooks['onEntered'];

  #when: Hooks['when'];

  constructor() {
    super();
    styledShadow(this, styles, 'named').append(part('slot', ''));
    upgradeProperties<FootlightStep>(this, ['name', 'label', 'optional', 'disabled', 'when']);
  }

  /** The step is played only while this holds. */
  get when(): Hooks['when'] {
    return this.#when;
  }
  set when(when: Hooks['when']) {
    this.#when = when;
    // It changes the header, which no other hook does.
    const wizard = this.closest('footlight-stepper')?.hasAttribute('active') && closestWizard(this);
    if (wizard) refreshState(wizard);
  }

  /** The `name` attribute. @default '' */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    reflect(this, 'name', name);
  }

  /** The `label` attribute. @default its name */
  get label(): string {
    return this.getAttribute('label') ?? this.name;
  }
  set label(label: string) {
    reflect(this, 'label', label);
  }

  /** The `optional` attribute. @default false */
  get optional(): boolean {
    return this.hasAttribute('optional');
  }
  set optional(optional: boolean) {
    this.toggleAttribute('optional', !!optional);
  }

  /** The `disabled` attribute. @default false */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }
}

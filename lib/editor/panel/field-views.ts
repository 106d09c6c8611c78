import type { Shield } from '../shield.js';
import { ChoicesView, ChoiceView, SwitchView } from './choice-views.js';
import type { Field, FieldActions, View } from './fields.js';
import { TextView } from './text-view.js';

/** The control for an option that holds one value. */
export function viewOf(field: Field, shield: Shield, actions: FieldActions): View {
  if (field.kind === 'switch') return new SwitchView(field, shield, actions);
  if (field.kind === 'choice') return new ChoiceView(field, shield, actions);
  if (field.kind === 'choices') return new ChoicesView(field, shield, actions);
  return new TextView(field, shield, actions);
}

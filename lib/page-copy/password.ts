import { styleOf } from '../dom/tree.js';

const SECRET =
  '[type=password i],[autocomplete*=password i],[autocomplete*=one-time-code i],[autocomplete*=cc-csc i]';

/** A password that the app has been asked to show is still one. */
export function isPassword(field: Element): boolean {
  const { type, name, id } = field as HTMLInputElement;
  return (
    field.matches(SECRET) ||
    (type === 'text' && /passw/i.test(name + id)) ||
    /disc|circle|square/.test(styleOf(field).getPropertyValue('-webkit-text-security'))
  );
}

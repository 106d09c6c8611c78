// Between an option's value and the text in its field.
import type { Field } from './fields.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;

export function textOf({ kind, unit }: Field, value: unknown): string {
  if (value === undefined) return '';
  if (kind === 'json') return JSON.stringify(value);
  if (Array.isArray(value)) return value.join('\n');
  if (typeof value === 'number') return `${value / (unit?.[1] ?? 1)}`;
  return typeof value === 'object' ? '' : `${value}`;
}

/** Gives the value, which is none for an empty field, or why the text is no value. */
export function readField(field: Field, text: string): { value?: unknown; refusal?: string } {
  const { kind, unit, isTranslated, isNeeded } = field;
  const plain = text.trim();
  if (kind === 'text') {
    const isWords = field.option === 'value' || (isTranslated && field.option !== 'media.src');
    return { value: (isWords ? text : plain) || (isNeeded ? '' : undefined) };
  }
  if (!plain) return {};
  if (kind === 'selectors') {
    const lines = plain.split('\n').flatMap((line) => line.trim() || []);
    return { value: lines.length > 1 ? lines : plain };
  }
  if (kind === 'json') {
    try {
      return { value: JSON.parse(plain) };
    } catch {
      return { refusal: `It must be JSON, such as ${field.hint}.` };
    }
  }
  const size = unit?.[1] ?? 1;
  if (NUMBER.test(plain)) return { value: size > 1 ? Math.round(+plain * size) : +plain };
  return kind === 'number' ? { refusal: 'It must be a number, such as 2 or 2.5.' } : { value: plain };
}

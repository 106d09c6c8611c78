// A value is masked in a targets file, and is another one tomorrow. What sort of value it is stays the same.
import { memoize } from '../../shared/memoize.js';

const LONGEST = 48;

/** The first that fits counts. */
const SORTS = {
  'mail address': /^\S+@\S+\.\S+$/,
  price: /^(\p{Sc} ?\d[\d.,]* ?)+$|^\d[\d.,]* ?\p{Sc}$/u,
  percentage: /^[+-]?\d[\d.,]* ?%$/,
  version: /^\D{0,10}\d+\.\d+\.\d{1,3}$|^v\d+(\.\d+)*$/,
  date: /\b\d{4}-\d\d-\d\d|\b\d\d?[/.]\d\d?[/.]\d{4}|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\w* (\d\d?\w*,? )?\d{4}|\bago$/i,
  number: /^#? ?\d[\d.,]*[kM]?$/,
  'phone number': /^\+?[\d ()-]{9,}$/,
};

export const sortOfValue = memoize((text) =>
  text.length > LONGEST ? '' : (Object.entries(SORTS).find(([, form]) => form.test(text))?.[0] ?? ''),
);

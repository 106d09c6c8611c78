// Every app has the same widgets with the same words, so that one set of tests drives them all.
export const SIZES = ['Small', 'Medium', 'Large'];
export const CITIES = ['Athens', 'Lisbon', 'London'];
export const COMMANDS = ['Rename', 'Archive', 'Delete'];
export const FIRST_DATE = '2026-03-10';

export const note = (value) => window.notes.push(value);

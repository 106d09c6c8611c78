// Knows where a page shows what a person or the app has put in a field. None of that is remembered.

const FIELD =
  'input,textarea,select,output,[contenteditable]:not([contenteditable=false]),[role=textbox],[role=searchbox],[role=combobox],[role=spinbutton],button[aria-haspopup=listbox]';

/** These libraries draw a field's value in plain elements beside it, which only their classes give away. */
const DRAWN_VALUE = Object.values({
  Ace: '.ace_text-layer',
  'CodeMirror 5': '.CodeMirror-code,.CodeMirror-measure',
  Monaco: '.monaco-editor .view-lines',
  'React Select': '[class*=-singleValue],[class*=-multiValue],[class*=__single-value],[class*=__multi-value]',
  'Ant Design': '.ant-select-selection-item',
  MUI: '.MuiAutocomplete-tag',
  'Element Plus': '.el-select__selected-item',
  'Tom Select': '[data-ts-item]',
  Chosen: '.chosen-single > span,.search-choice',
  Tagify: '.tagify__tag',
}).join();

export const holdsValue = (element: Element): boolean => element.matches(FIELD);

export const isDrawnValue = (element: Element): boolean => element.matches(DRAWN_VALUE);

/** What a field holds that the page may repeat elsewhere. A choice is left out, since it is as often a word of the page. */
export function valueIn(element: Element): string {
  if (element.matches('input'))
    return /^(button|submit|reset|image|checkbox|radio|range)$/.test((element as HTMLInputElement).type)
      ? ''
      : (element as HTMLInputElement).value;
  if (element.matches('textarea')) return (element as HTMLTextAreaElement).value;
  return element.matches('select,[role=combobox],button') ? '' : (element.textContent ?? '');
}

const ARIA_ROLES = `alert alertdialog application article banner blockquote button caption cell checkbox code columnheader
  combobox comment complementary contentinfo definition deletion dialog document emphasis feed figure form generic grid gridcell
  group heading image insertion link list listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox
  menuitemradio meter navigation none note option paragraph progressbar radio radiogroup region row rowgroup rowheader scrollbar
  search searchbox sectionfooter sectionheader separator slider spinbutton status strong subscript suggestion superscript switch
  tab table tablist tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem`;

/** Chrome's words for the elements that the standard gives no role. Recordings have them. */
const CHROME_ROLES = `Abbr Audio Canvas ColorWell Date DateTime DescriptionList DisclosureTriangle Figcaption Iframe InputTime
  LabelText Legend MathMLMath Video`;

export const ROLES: string[] = `${ARIA_ROLES} ${CHROME_ROLES}`.toLowerCase().split(/\s+/);

const SAME_ROLE = new Map([
  ['img', 'image'],
  ['presentation', 'none'],
  ['directory', 'list'],
  ['disclosuretrianglegrouped', 'disclosuretriangle'],
]);

/** The role that a word stands for, in lower case. Books and drawings have families of their own. */
export function roleNamed(word: string): string | undefined {
  const role = word.toLowerCase();
  return ROLES.includes(role) || /^(doc|graphics)-[a-z]+$/.test(role) ? role : SAME_ROLE.get(role);
}

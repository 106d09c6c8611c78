import { hostPage } from '../../pages/host-page.mjs';

const entry = (tag, id, text) => `<${tag} id="${id}"><text>${text}</text></${tag}>`;
const rules = [
  ['true', 4],
  ['false', 2],
].map(
  ([member, weeks], at) =>
    `<rule id="rule${at}">${entry('inputEntry', `if${at}`, member)}${entry('outputEntry', `then${at}`, weeks)}</rule>`,
);
const decision = (
  position,
) => `<decision id="loan" name="Length of a loan">${position}<decisionTable id="table">
  <input id="member" label="Member"><inputExpression id="expression" typeRef="boolean"><text>member</text></inputExpression></input>
  <output id="weeks" label="Weeks" name="weeks" typeRef="integer" />${rules.join('')}</decisionTable></decision>`;
const BOUNDS = 'x="300" y="200" width="180" height="80"';
const definitions = (namespaces, body) =>
  `<definitions ${namespaces} id="library" name="Library" namespace="library">${body}</definitions>`;
const DMN_1_1 = definitions(
  'xmlns="http://www.omg.org/spec/DMN/20151101/dmn.xsd" xmlns:biodi="http://bpmn.io/schema/dmn/biodi/1.0"',
  decision(`<extensionElements><biodi:bounds ${BOUNDS} /></extensionElements>`),
);
const DMN_1_3 = definitions(
  'xmlns="https://www.omg.org/spec/DMN/20191111/MODEL/" xmlns:dmndi="https://www.omg.org/spec/DMN/20191111/DMNDI/" xmlns:dc="http://www.omg.org/spec/DMN/20180521/DC/"',
  `${decision('')}<dmndi:DMNDI><dmndi:DMNDiagram id="diagram"><dmndi:DMNShape id="shape" dmnElementRef="loan"><dc:Bounds ${BOUNDS} /></dmndi:DMNShape></dmndi:DMNDiagram></dmndi:DMNDI>`,
);
const STYLES = [
  'diagram-js',
  'dmn-js-shared',
  'dmn-js-drd',
  'dmn-js-decision-table',
  'dmn-js-decision-table-controls',
  'dmn-font/css/dmn',
];
const page = hostPage('Decision editor', 'margin: 20px', '<div id="editor" style="height: 660px"></div>');
/** `/index.html` is the diagram, and `/index.html#table` its decision's table. */
const release = (load) => ({
  root: 'dist',
  index: page(
    STYLES.map((name) => `/assets/${name}.css`),
    ['/dmn-modeler.production.min.js'],
    `const editor = new DmnJS({ container: '#editor' });
    const open = () => location.hash && editor.open(editor.getViews()[1]);
    ${load}`,
  ),
});

export const releases = {
  'dmn-js@4.4.0': release(`editor.importXML(${JSON.stringify(DMN_1_1)}, open);`),
  'dmn-js@17.10.2': release(`editor.importXML(${JSON.stringify(DMN_1_3)}).then(open);`),
};

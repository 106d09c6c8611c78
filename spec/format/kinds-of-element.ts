const PICTURE =
  'src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" width="20" height="20"';

const HOLDERS =
  `a abbr address article aside b bdi bdo blockquote button cite code data del dfn div em footer form h1 h3
  h6 header hgroup i ins kbd label main mark menu nav output p pre q s samp search section small span strong sub sup time u
  var x-custom`.split(/\s+/);

const INPUTS =
  `button checkbox color date datetime-local email file image month number password radio range reset search
  submit tel text time url week`.split(/\s+/);

/** Each kind of element that HTML has, bare and with a name, and the places that change its role. */
export const KINDS_OF_ELEMENT = `
  ${HOLDERS.map((tag) => `<${tag}>Bare ${tag}</${tag}><${tag} aria-label="Named ${tag}">x</${tag}>`).join('')}
  ${INPUTS.map((type) => `<input type="${type}" aria-label="Field ${type}">`).join('')}
  <a href="#">Link</a><hr><textarea></textarea><progress></progress><meter></meter>
  <input list="colours"><input type="number" list="colours"><datalist id="colours"><option>Red</option></datalist>
  <select multiple><optgroup label="Sizes"><option>S</option></optgroup></select>
  <ul><li>One</li></ul><ol><li>Two</li></ol><dl><dt>Term</dt><dd>Meaning</dd></dl>
  <ul role="none"><li>Loose</li></ul><ul role="tablist"><li>Astray</li></ul>
  <figure><img alt="Chart" ${PICTURE}><figcaption>Sales</figcaption></figure><img alt="" ${PICTURE}><img ${PICTURE}>
  <fieldset><legend>Address</legend></fieldset><details open><summary>More</summary>Text</details>
  <dialog open>Notice</dialog><svg width="9" height="9" aria-label="Logo"></svg><svg role="img" width="9" height="9"></svg>
  <canvas width="9" height="9" aria-label="Map"></canvas><math><mi>x</mi></math>
  <table><caption>People</caption><thead><tr><th>Name</th><th>Age</th></tr></thead>
    <tbody><tr><th>Ann</th><td>30</td></tr><tr><th scope="row">Bo</th><th scope="col">40</th></tr></tbody>
    <tfoot><tr><td>All</td><td>70</td></tr></tfoot></table>
  <table role="grid"><tr><th>Day</th></tr><tr><td>Monday</td></tr></table>
  <table role="presentation"><tr><td>Layout</td></tr></table>
  <article><header>Top</header><footer>Foot</footer><aside>Aside</aside></article><main><aside>Beside</aside></main>
  <div role="paragraph">Words</div><div role="BUTTON" aria-label="Loud">!</div><div role="wizard switch" aria-checked="true">Second</div>
  <p role="wizard">Unknown</p><p role="none">None</p><button role="presentation">Still a button</button>
  <div role="img" aria-label="Stars">*</div><div role="region">Nameless</div><div role="doc-toc">Contents</div>
  <div contenteditable>Editable</div><p title="Tip">Titled</p>
  <section aria-label="Card"><div>Beside</div><p>Inside</p></section>`;

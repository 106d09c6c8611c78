// A label of the page's own, for `label.render`. The card and its arrow are blue, and its text is white.
export const CARD_STYLE = `<style>
  .card { box-sizing: border-box; width: 220px; padding: 12px; border: 2px solid #00f; background: #00f; color: #fff }
  .card h2 { margin: 0; font-size: 18px } .card p { margin: 4px 0 }
  .card [data-footlight-arrow] { width: 12px; height: 12px; background: #00f; rotate: 45deg }
</style>`;

/** Runs in the page, where it is sent as source. */
export const card = ({ step, tour }) => {
  const node = document.createElement('div');
  node.className = 'card';
  const add = (tag, text) =>
    Object.assign(node.appendChild(document.createElement(tag)), { textContent: text });
  add('h2', step.title);
  add('p', step.body ?? '');
  add('button', 'Previous').onclick = () => tour.back();
  add('button', 'Onward').onclick = () => tour.next();
  add('div', '').dataset.footlightArrow = '';
  return node;
};

export const RENDERED = { label: { render: card } };

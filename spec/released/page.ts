export const PAGE = `<button id="one" onclick="notes.push(id)">One</button> <button id="two" onclick="notes.push(id)">Two</button>
  <input id="field"> <select id="list"><option>a<option>b</select>`;

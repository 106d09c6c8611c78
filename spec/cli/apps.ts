// Apps that know nothing of Footlight, on the harness's server.
import { join } from 'node:path';
import { readStatic, send } from '../../scripts/site/static-files.mjs';
import { asDocument, root } from '../support/server.js';

export const sendPage = (response, html, headers) =>
  send(response, { type: 'text/html; charset=utf-8', body: asDocument(html), headers });

export const redirect = (location) => (_request, response) => response.writeHead(302, { location }).end();

/** Serves pages by name, each HTML or a request handler, and returns the address of the one named ''. */
export const serveApp = (server, pages) =>
  server.mount((path, request, response) => {
    const page = (typeof pages === 'string' ? { '': pages } : pages)[path];
    if (typeof page === 'function') page(request, response);
    else if (page) sendPage(response, page);
    else send(response);
  });

/** Serves a TodoMVC app, with `edit` applied to its pages, scripts and styles. */
export const serveTodoMvc = (server, framework, edit = (text) => text) =>
  server.mount(async (path, _request, response) => {
    const file = await readStatic(join(root, 'node_modules/todomvc/examples', framework), `/${path}`);
    send(response, file?.type.startsWith('text/') ? { ...file, body: edit(String(file.body)) } : file);
  });

export const TODO_STEPS = [
  { id: 'welcome', title: 'Welcome' },
  {
    id: 'add',
    target: '#new-todo',
    title: 'Add one',
    actions: [
      { do: 'type', text: 'Buy milk' },
      { do: 'press', key: 'Enter' },
    ],
  },
  { id: 'tick', target: '#todo-list .toggle', title: 'Tick it', actions: [{ do: 'click' }] },
  { id: 'count', target: '#todo-count', title: 'What is left' },
];

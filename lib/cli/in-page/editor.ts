// Bundled alone as editor.js, which `footlight edit` puts in each page of the app.
import { holdAppTours } from '../../editor/app-tours.js';
import { EditorController } from '../../editor/editor.js';
import { Shield } from '../../editor/shield.js';
import type { EditorLink, LinkedEditorWindow } from './editor-protocol.js';
import { readGuarded } from './guarded-steps.js';
import { guardActions } from './reach.js';

async function open(link: EditorLink): Promise<void> {
  const { signal } = new AbortController();
  // It is made before any script of the app's has run, so that it hears each event first.
  const shield = new Shield(signal);
  // A tour that the app starts as it loads could lead away from the page before the editor has opened.
  holdAppTours(signal);
  const parsed = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  const [{ notice, versions, origins, ...opening }] = await Promise.all([link.__footlightOpen(), parsed]);
  new EditorController({
    ...opening,
    notice: notice ? { text: notice } : undefined,
    otherWork: { versions, setAside: link.__footlightSetAside },
    shield,
    signal,
    keep: link.__footlightKeep,
    toPlay: ({ file }) =>
      readGuarded({ json: JSON.stringify(file), locale: opening.locale }, { guard: guardActions(origins) }),
    async save(text, over) {
      const { failure, conflict } = await link.__footlightSaveTour(text, over);
      if (failure) throw new Error(failure);
      return conflict;
    },
  });
  // A page that comes back from the browser's cache holds the work as it was when it left.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
}

if (window === top && /^https?:$/.test(location.protocol)) {
  const { __footlightOpen, __footlightKeep, __footlightSetAside, __footlightSaveTour } =
    window as LinkedEditorWindow;
  open({ __footlightOpen, __footlightKeep, __footlightSetAside, __footlightSaveTour });
}

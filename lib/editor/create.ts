import { usageError } from '../shared/errors.js';
import { newTour, readDraft } from './draft.js';
import { EditorController } from './editor.js';
import { ANY_TOUR, KeptWork } from './kept-work.js';
import { Shield } from './shield.js';
import type { Editor, EditorOptions } from './types.js';

/**
 * Opens the editor on this page. Call it on every page that the author may go to: unsaved work comes back by itself.
 * @throws {TourFileError} with each fault of `source` and its place.
 */
export function createEditor({ source, onSave, onOpen }: EditorOptions): Editor {
  if (typeof onSave !== 'function')
    throw usageError('createEditor needs "onSave", a function that gets the text.');
  if (onOpen !== undefined && typeof onOpen !== 'function')
    throw usageError('"onOpen" must be a function that gets the text.');
  if (typeof (source ?? '') !== 'string') throw usageError('"source" must be the text of a tour file.');
  const text = source?.trim() ? source : newTour('tour');
  const { id } = readDraft(text).file;
  const ending = new AbortController();
  const kept = new KeptWork(onOpen ? ANY_TOUR : id, text, ending.signal);
  new EditorController({
    ...kept.opening,
    name: (!onOpen && id) || 'Tour',
    onOpen,
    base: location.href,
    shield: new Shield(ending.signal),
    signal: ending.signal,
    save: async (saved) => void (await onSave(saved)),
    keep: (work) => kept.keep(work),
  });
  addEventListener('beforeunload', (event) => kept.isAtRisk && event.preventDefault(), {
    signal: ending.signal,
  });
  return {
    get text() {
      return kept.text;
    },
    destroy: () => ending.abort(),
  };
}

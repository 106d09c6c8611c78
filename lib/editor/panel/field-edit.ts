// From a field's new value to the tour's new text.
import { TourFileError } from '../../format/error.js';
import { readDraft } from '../draft.js';
import { type OptionPath, setOption } from '../step-edits.js';
import type { Subject } from './fields.js';
import { blocksItsTarget, hasWayOn, isKeyEvent, slipIn } from './what-works.js';

const NO_WAY_ON = 'Nothing would move the tour on. Keep Next, or choose another way under "Move on".';

/** Gives the new text, or why the value is refused. */
export function editField(
  text: string,
  subject: Subject,
  path: OptionPath,
  value: unknown,
): { text: string } | { refusal: string } {
  const { draft, holder, locale } = subject;
  const slip = slipIn(path, value);
  if (slip) return { refusal: slip };
  try {
    let changed = setOption(text, draft, holder, path, value);
    // Only a key's event can be held to one key.
    if (`${path}` === 'advanceOn,event' && !isKeyEvent(value))
      changed = setOption(changed, readDraft(changed), holder, ['advanceOn', 'key'], undefined);
    const after = { ...subject, draft: readDraft(changed, locale) };
    if (typeof holder === 'number' && hasWayOn(subject) && !hasWayOn(after)) return { refusal: NO_WAY_ON };
    if (path[0] !== 'advanceOn' || !blocksItsTarget(after)) return { text: changed };
    const isInherited = holder !== 'defaults' && draft.file.defaults?.hitTest === 'opaque';
    return { text: setOption(changed, after.draft, holder, ['hitTest'], isInherited ? 'defer' : undefined) };
  } catch (thrown) {
    if (!(thrown instanceof TourFileError)) throw thrown;
    return { refusal: thrown.faults[0]?.message ?? thrown.message };
  }
}

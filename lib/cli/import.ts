import { fromRecording } from '../format/recorder/from-recording.js';
import { FITS } from './failure.js';
import { withFile } from './files.js';
import { checkDestination, isStandardOutput } from './output/destination.js';
import { writeWhole } from './output/write-whole.js';
import { oneLine, print, warn, writeOut } from './terminal.js';

export async function importRecording(
  path: string,
  { out }: { out?: string },
  signal: AbortSignal,
): Promise<number> {
  if (out) await checkDestination(out, [path]);
  const onWarning = (message: string): void =>
    warn(oneLine(`warning: ${message.replace(/^Footlight: /, '')}`));
  const file = await withFile(path, (bytes) => fromRecording(bytes, { onWarning }));
  const text = `${JSON.stringify(file, null, 2)}\n`;
  if (out) {
    await writeWhole([{ path: out, contents: text }], signal);
    if (!(await isStandardOutput(out))) print(out);
  } else writeOut(text);
  return FITS;
}

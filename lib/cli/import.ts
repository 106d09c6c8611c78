import { fromRecording } from '../format/recorder/from-recording.js';
import { FITS } from './failure.js';
import { saveFile, withFile } from './files.js';
import { oneLine, print, warn } from './terminal.js';

export async function importRecording(path: string, { out }: { out?: string }): Promise<number> {
  const onWarning = (message: string): void =>
    warn(oneLine(`warning: ${message.replace(/^Footlight: /, '')}`));
  const file = await withFile(path, (bytes) => fromRecording(bytes, { onWarning }));
  const text = `${JSON.stringify(file, null, 2)}\n`;
  if (out) {
    await saveFile(out, text);
    print(out);
  } else process.stdout.write(text);
  return FITS;
}

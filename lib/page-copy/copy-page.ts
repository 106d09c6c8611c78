import { copyDocument } from './elements/walk.js';
import { type CopyOptions, Job } from './job.js';
import type { CopyAnswer } from './protocol.js';

/** Copies what can be seen of this page. It only reads: it changes nothing in the page, and makes no request. */
export function copyPage(options: CopyOptions): CopyAnswer {
  const job = new Job(options);
  const copy = copyDocument(document, job);
  return {
    copy,
    files: job.files,
    wanted: [...job.wanted],
    traits: [...job.traits.keys()],
    warnings: [...job.warnings],
  };
}

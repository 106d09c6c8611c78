// From the files on the command line to what is checked.
import { resolve } from 'node:path';
import { decode } from '../../format/read/decode.js';
import { readOnboarding } from '../../onboarding/file/read.js';
import type { AppFlags } from '../browser/browser.js';
import { Failure } from '../failure.js';
import { holdsOnboarding, inFile, readTour, withFile } from '../files.js';
import { oneLine, warn } from '../terminal.js';
import type { LoadedOnboarding } from './onboarding/parts.js';
import { subjectsIn } from './onboarding/subjects.js';
import { shareOut } from './repair/acceptances.js';
import { RememberedTour, type RepairFlags } from './repair/remembered-tour.js';
import { isTargetsFile } from './repair/targets-file.js';
import type { Subject } from './subject.js';

export interface Job extends Subject {
  remembered: RememberedTour | undefined;
}

/** Each file is read once, since it may be a pipe. */
async function readSubjects(paths: string[], flags: AppFlags): Promise<Subject[]> {
  const { locale } = flags;
  const named: Subject[] = [];
  const given: { path: string; bytes: Buffer }[] = [];
  for (const path of paths) {
    const bytes = await withFile(path, (read) => read);
    if (!holdsOnboarding(bytes)) {
      given.push({ path, bytes });
      continue;
    }
    const holder: LoadedOnboarding = await inFile(path, () => ({
      path,
      locale,
      text: decode(bytes),
      file: readOnboarding(bytes),
    }));
    named.push(...(await subjectsIn(holder, flags)));
  }
  // `tours/*.json` takes in the tours of an onboarding file too, which knows the page of each.
  const isNamed = (path: string): boolean => named.some((subject) => resolve(subject.path) === resolve(path));
  const others: Subject[] = [];
  for (const { path, bytes } of given.filter(({ path }) => !isNamed(path)))
    others.push({ path, tour: await inFile(path, () => readTour(path, bytes, locale)) });
  return [...named, ...others];
}

async function openRemembered(
  { path, tour }: Subject,
  flags: RepairFlags,
): Promise<RememberedTour | undefined> {
  if (!tour?.isFetched) return tour && RememberedTour.open(tour, flags);
  if (flags.remember || flags.fix)
    warn(oneLine(`warning: --remember and --fix leave out ${path}, since it is no file of this project.`));
}

export async function readJobs(paths: string[], flags: AppFlags & RepairFlags): Promise<Job[]> {
  const tourPaths: string[] = [];
  // `tours/*.json` takes in the targets files too.
  for (const path of paths) if (!(await isTargetsFile(path))) tourPaths.push(path);
  if (!tourPaths.length)
    throw new Failure(`${paths[0]}: it is a targets file. Name the tour file beside it.`);
  if (flags.accept && !flags.fix) throw new Failure('--accept rewrites the tour file, so it needs --fix.');
  const subjects = await readSubjects(tourPaths, flags);
  if (!subjects.length) throw new Failure(`${tourPaths[0]}: it has no tours and no hints to check.`);
  const accepts = shareOut(flags.accept ?? [], subjects);
  const jobs: Job[] = [];
  for (const subject of subjects) {
    const remembered = await openRemembered(subject, { ...flags, accept: accepts.get(subject) ?? [] });
    jobs.push({ ...subject, remembered });
  }
  return jobs;
}

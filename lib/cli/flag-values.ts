// Reads what is typed after each flag.
import { InvalidArgumentError } from 'commander';
import type { ViewportSize } from 'playwright-core';
import type { Acceptance } from './check/repair/acceptances.js';
import { Failure } from './failure.js';

export function toUrl(text: string, flag: string): string {
  if (!URL.canParse(text) || !/^https?:$/.test(new URL(text).protocol)) {
    // Commander's own error would repeat the text, which may hold a password.
    throw new Failure(`${flag} takes a whole http(s) address, such as http://localhost:3000.`);
  }
  return text;
}

export const addOrigin = (text: string, origins: string[] = []): string[] => [
  ...origins,
  new URL(toUrl(text, '--allow-origin')).origin,
];

export const addText = (text: string, texts: string[] = []): string[] => [...texts, text];

export function toViewport(text: string): ViewportSize {
  const [, width, height] = /^([1-9]\d{1,3})[x×]([1-9]\d{1,3})$/i.exec(text) ?? [];
  if (!width || !height)
    throw new InvalidArgumentError('Give a width and a height in pixels, such as 390x844.');
  return { width: Number(width), height: Number(height) };
}

export function toLocale(text: string): string {
  try {
    return new Intl.Locale(text).toString();
  } catch {
    throw new InvalidArgumentError('Give a language tag, such as de or pt-BR.');
  }
}

export function addAcceptance(text: string, acceptances: Acceptance[] = []): Acceptance[] {
  const [, step, candidate] = /^(.+)=([1-9]\d*)$/s.exec(text) ?? [];
  if (!step) throw new InvalidArgumentError("Give a step's id and a candidate's number, such as save=1.");
  return [...acceptances, { step, candidate: Number(candidate) }];
}

export const toNumberUpTo =
  (most: number) =>
  (text: string): number => {
    if (!(Number(text) > 0 && Number(text) <= most))
      throw new InvalidArgumentError(`Give a number above 0, up to ${most}.`);
    return Number(text);
  };

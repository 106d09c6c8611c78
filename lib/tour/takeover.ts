/** Sent on the document as a tour starts. Any other stops, even one from another copy of the library. */
const TAKEOVER = 'footlight-takeover';

export function stopOtherTours(): void {
  document.dispatchEvent(new Event(TAKEOVER));
}

/** Stops any other tour, and calls `onTakeover` when a later one asks the same. */
export function takeOverPage(onTakeover: () => void, signal: AbortSignal): void {
  stopOtherTours();
  document.addEventListener(TAKEOVER, () => onTakeover(), { signal });
}

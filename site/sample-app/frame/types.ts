import type { Tour } from 'footlight';
import type { Demo } from 'footlight/demo';

/** What the sample app's frame offers the page around it. */
export interface FramedApp {
  /** Makes a tour from the text of a tour file. */
  loadTour(file: string): Promise<Tour>;
  /** Makes a demo from the text of a tour file. */
  loadDemo(file: string, options?: { controls: boolean }): Promise<Demo>;
  /** Runs a file of gallery/examples/. */
  runExample(name: string): Promise<unknown>;
}

declare global {
  interface Window {
    framedApp?: FramedApp;
  }
}

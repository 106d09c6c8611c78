import type { ViewportSize } from 'playwright-core';
import { withoutSecrets } from '../../shared/address-secrets.js';
import { type AppFlags, newPage, openApp, originsOf, withBrowser } from '../browser/browser.js';
import { DOES_NOT_FIT, FITS } from '../failure.js';
import { loadTour } from '../files.js';
import { oneLine, print, warn } from '../terminal.js';
import { startShow } from './show.js';

export interface PlayFlags extends AppFlags {
  viewport?: ViewportSize;
  speed?: number;
}

/** Plays a file in a window, until it ends or the window is closed. */
export async function play(path: string, flags: PlayFlags, signal: AbortSignal): Promise<number> {
  const tour = await loadTour(path, flags.locale);
  return withBrowser(false, signal, async (browser) => {
    const page = await newPage(browser, tour, flags, flags.viewport ?? null);
    await openApp(page, flags.url);
    let status = FITS;
    await new Promise<void>((resolve, reject) => {
      let isOnLastStep = false;
      page.on('close', () => resolve());
      startShow(
        page,
        {
          json: tour.json,
          locale: flags.locale,
          speed: flags.speed,
          isRecording: false,
          origins: originsOf(flags),
        },
        (news) => {
          if (news.type === 'show') {
            isOnLastStep = news.position === news.count - 1;
            print(oneLine(`${news.position + 1}/${news.count}  ${news.title}`));
          } else if (news.type === 'trouble') {
            status = DOES_NOT_FIT;
            warn(oneLine(news.message));
          } else if (news.type === 'end' || isOnLastStep) resolve();
          else
            warn(`The demo has no step on ${withoutSecrets(page.url())}. It goes on when its page is open.`);
        },
      ).catch(reject);
    });
    return status;
  });
}

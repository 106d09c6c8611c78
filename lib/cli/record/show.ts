import type { Page } from 'playwright-core';
import { PATIENCE } from '../browser/call.js';
import { reasonOf } from '../failure.js';
import type { DemoOrders, LinkedWindow, News } from '../in-page/protocol.js';

/** Plays a demo in a page and in each that follows it. `onNews` hears how it goes. */
export async function startShow(
  page: Page,
  orders: Omit<DemoOrders, 'isResuming' | 'patience'>,
  onNews: (news: News) => void,
): Promise<void> {
  let record: string | null = null;
  await page.exposeFunction('__footlightLoad', () => record);
  await page.exposeFunction('__footlightSave', (saved: string | null) => (record = saved));
  await page.exposeFunction('__footlightTell', onNews);

  async function play(): Promise<void> {
    try {
      await page.evaluate((given) => (window as LinkedWindow).__footlightAgent.play(given), {
        ...orders,
        patience: PATIENCE,
        isResuming: !!record,
      });
    } catch (thrown) {
      // A page that is left or closed at once is no fault: the next one takes over.
      if (!/context was destroyed|closed/i.test(reasonOf(thrown)))
        onNews({ type: 'trouble', message: reasonOf(thrown) });
    }
  }
  page.on('domcontentloaded', play);
  await play();
}

import { buildDemo } from '../../demo/demo.js';
import { withoutSecrets } from '../../shared/address-secrets.js';
import { quote } from '../../shared/errors.js';
import { describeTarget } from '../../target/find/find.js';
import { DEFAULT_WAIT } from '../../tour/steps.js';
import { keepAlone } from './alone.js';
import { withoutButtons } from './buttons.js';
import { readGuarded } from './guarded-steps.js';
import { onLastingCover } from './lasting-cover.js';
import { link } from './link.js';
import type { DemoOrders } from './protocol.js';
import { guardActions } from './reach.js';
import { tellingSecrets } from './secret-typing.js';
import { wordsOf } from './words.js';
import { watchScene } from './zoom-watch.js';

/** Plays a file, or goes on with it after a page load. The command keeps the progress, so it crosses origins too. */
export async function play(orders: DemoOrders): Promise<void> {
  const { isResuming, isRecording, speed } = orders;
  const tell = link.__footlightTell;
  const guard = tellingSecrets(guardActions(orders.origins));
  const options = readGuarded(orders, { guard });
  const demo = buildDemo(
    {
      ...options,
      id: 'command',
      speed: speed ?? options.speed ?? 1,
      ...(isRecording && { controls: false, loop: false, steps: withoutButtons(options.steps) }),
      storage: {
        getItem: () => link.__footlightLoad(),
        setItem: (_, record) => link.__footlightSave(record),
        removeItem: () => link.__footlightSave(null),
      },
    },
    { ...keepAlone(), guard },
  );
  demo.on('show', ({ position, count }) => {
    tell({ type: 'show', ...wordsOf(demo.state.step), position, count });
  });
  demo.on('missing', ({ step, target }) =>
    tell({ type: 'trouble', message: `step ${quote(step)} did not find ${describeTarget(target)}.` }),
  );
  demo.on('error', ({ error }) =>
    tell({ type: 'trouble', message: error.message.replace(/^Footlight: /, '') }),
  );
  if (orders.zooms) watchScene(demo, tell);
  if (isRecording)
    onLastingCover(demo, (step, reason) =>
      tell({ type: 'trouble', message: `step ${quote(step)}: ${reason}.` }),
    );
  // Nobody is there to press Play. An error also pauses it, and is told first.
  const isStuck = (): boolean =>
    isRecording && demo.state.status === 'active' && !demo.state.playing && !document.hidden;
  const tellIfStuck = (): unknown =>
    isStuck() &&
    tell({ type: 'trouble', message: `step ${quote(demo.state.id)} does not let the demo move on.` });
  demo.subscribe(() => isStuck() && setTimeout(tellIfStuck));
  // An address that gives a download, or no content, never arrives.
  let overdue: ReturnType<typeof setTimeout> | undefined;
  demo.on('change', ({ to }) => {
    const { url = '', delay = 0, wait = DEFAULT_WAIT } = demo.state.step ?? {};
    const message = `step ${quote(to)} did not get to its page, ${withoutSecrets(url)}.`;
    clearTimeout(overdue);
    if (url) overdue = setTimeout(tell, delay + wait + orders.patience, { type: 'trouble', message });
  });
  demo.on('show', () => clearTimeout(overdue));
  for (const name of ['complete', 'stop'] as const) demo.on(name, () => tell({ type: 'end' }));
  if (!(await (isResuming ? demo.resume() : demo.play()))) tell({ type: 'lost' });
}

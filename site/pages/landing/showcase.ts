import { find } from '../../sample-app/app/dom.js';
import { connect } from '../../sample-app/frame/connect.js';
import file from './showcase.tour.json';

/** Plays the demo in its frame, while it is in sight and the person has not paused it. */
export async function mountShowcase(root: HTMLElement): Promise<void> {
  const frame = find<HTMLIFrameElement>(root, 'iframe');
  const toggle = find<HTMLButtonElement>(root, 'button');
  const demo = await (await connect(frame)).loadDemo(file, { controls: false });
  let isWanted = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  let isInSight = false;

  // The frame is drawn smaller than life, so its labels are set larger.
  const scale = frame.getBoundingClientRect().width / frame.offsetWidth;
  const style = frame.contentDocument?.documentElement.style;
  style?.setProperty('--footlight-font-size', `${14 / scale}px`);
  style?.setProperty('scrollbar-width', 'none');

  function follow(): void {
    toggle.textContent = isWanted ? 'Pause' : 'Play';
    if (isWanted && isInSight) demo.play();
    else demo.pause();
  }

  await demo.start();
  new IntersectionObserver((entries) => {
    isInSight = !!entries.at(-1)?.isIntersecting;
    follow();
  }).observe(frame);
  toggle.addEventListener('click', () => {
    isWanted = !isWanted;
    follow();
  });
  follow();
  toggle.disabled = false;
}

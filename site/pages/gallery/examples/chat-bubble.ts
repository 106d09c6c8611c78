import { createTour, type LabelContext } from 'footlight';
import { steps } from '../own-labels/steps.js';

const CHAT = `
<div class="chat-guide">
  <svg viewBox="0 0 44 44" aria-hidden="true">
    <circle cx="22" cy="22" r="20.5" />
    <circle cx="22" cy="22" r="20.5" pathLength="1" data-progress />
    <circle cx="22" cy="22" r="16" class="face" />
    <path d="M17 18v2.5M27 18v2.5M16.5 25.5q5.5 5 11 0" />
  </svg>
  <div class="said">
    <h2><bdi data-title></bdi></h2>
    <p><bdi data-body></bdi></p>
  </div>
  <div class="replies">
    <button type="button" data-dismiss>Skip tour</button>
    <button type="button" data-back>Back</button>
    <button type="button" data-next></button>
  </div>
</div>`;

function chat({ step, state, tour }: LabelContext): Node {
  const node = document.createRange().createContextualFragment(CHAT).firstElementChild as HTMLElement;
  const part = (name: string) => node.querySelector(`[data-${name}]`) as HTMLElement;
  part('title').textContent = step.title ?? '';
  part('body').textContent = step.body ?? '';
  part('progress').style.strokeDasharray = `${(state.position + 1) / state.count} 1`;
  part('next').textContent = state.isLast ? 'Done' : 'Next';
  part('back').hidden = state.isFirst;
  part('next').onclick = () => tour.next();
  part('back').onclick = () => tour.back();
  part('dismiss').onclick = () => tour.stop();
  return node;
}

createTour({
  steps,
  defaults: { label: { render: chat }, overlay: { color: 'rgb(24 16 64 / 86%)' }, hole: { radius: 16 } },
}).start();

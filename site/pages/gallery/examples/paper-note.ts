import { createTour, type LabelContext } from 'footlight';
import { steps } from '../own-labels/steps.js';

const NOTE = `
<div class="paper-note">
  <span data-footlight-arrow></span>
  <bdi data-place></bdi>
  <h2><bdi data-title></bdi></h2>
  <p><bdi data-body></bdi></p>
  <div>
    <button type="button" data-dismiss>Skip tour</button>
    <button type="button" data-back>Back</button>
    <button type="button" data-next></button>
  </div>
</div>`;

function note({ step, state, tour }: LabelContext): Node {
  const node = document.createRange().createContextualFragment(NOTE).firstElementChild as HTMLElement;
  const part = (name: string) => node.querySelector(`[data-${name}]`) as HTMLElement;
  part('title').textContent = step.title ?? '';
  part('body').textContent = step.body ?? '';
  part('place').textContent = `Note ${state.position + 1} of ${state.count}`;
  part('next').textContent = state.isLast ? 'Done' : 'Next';
  part('back').hidden = state.isFirst;
  part('next').onclick = () => tour.next();
  part('back').onclick = () => tour.back();
  part('dismiss').onclick = () => tour.stop();
  return node;
}

createTour({
  steps,
  defaults: { label: { render: note, offset: 20 }, overlay: { color: 'rgb(48 32 18 / 72%)' } },
}).start();

import { createTour, type LabelContext } from 'footlight';
import { steps } from '../own-labels/steps.js';

const BUTTON = `h-8 cursor-pointer rounded-md px-3 text-sm font-medium whitespace-nowrap
  focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-zinc-500 pointer-coarse:h-11`;

const CARD = `
<div class="relative w-80 rounded-xl border border-zinc-200 bg-white p-5 text-sm text-zinc-950 shadow-lg
  dark:border-zinc-700 dark:bg-zinc-900 dark:text-zinc-50">
  <div data-footlight-arrow class="size-3 rotate-45 border-inherit bg-inherit
    data-[side=bottom]:border-t data-[side=bottom]:border-l
    data-[side=top]:border-r data-[side=top]:border-b
    data-[side=left]:border-t data-[side=left]:border-r
    data-[side=right]:border-b data-[side=right]:border-l"></div>
  <div class="flex items-start justify-between gap-3">
    <h2 class="text-base font-semibold tracking-tight"><bdi data-title></bdi></h2>
    <bdi data-place class="rounded-md bg-zinc-100 px-2 py-1 text-xs font-medium whitespace-nowrap tabular-nums
      dark:bg-zinc-800"></bdi>
  </div>
  <p class="mt-1.5 text-zinc-500 dark:text-zinc-400"><bdi data-body></bdi></p>
  <div class="mt-5 flex flex-wrap justify-end gap-2">
    <button type="button" data-dismiss class="${BUTTON} -ms-3 me-auto text-zinc-500 hover:text-zinc-950
      dark:text-zinc-400 dark:hover:text-zinc-50">Skip tour</button>
    <button type="button" data-back class="${BUTTON} border border-zinc-200 shadow-xs hover:bg-zinc-100
      dark:border-zinc-700 dark:hover:bg-zinc-800">Back</button>
    <button type="button" data-next class="${BUTTON} bg-zinc-900 text-zinc-50 shadow-xs hover:bg-zinc-700
      dark:bg-zinc-50 dark:text-zinc-900 dark:hover:bg-zinc-200"></button>
  </div>
</div>`;

function card({ step, state, tour }: LabelContext): Node {
  const node = document.createRange().createContextualFragment(CARD).firstElementChild as HTMLElement;
  const part = (name: string) => node.querySelector(`[data-${name}]`) as HTMLElement;
  // A step's words are set as text, and never as markup.
  part('title').textContent = step.title ?? '';
  part('body').textContent = step.body ?? '';
  part('place').textContent = `${state.position + 1} of ${state.count}`;
  part('next').textContent = state.isLast ? 'Done' : 'Next';
  part('back').hidden = state.isFirst;
  part('next').onclick = () => tour.next();
  part('back').onclick = () => tour.back();
  part('dismiss').onclick = () => tour.stop();
  return node;
}

createTour({ steps, defaults: { label: { render: card } } }).start();

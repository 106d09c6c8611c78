import { create, find } from '../sample-app/app/dom.js';

/** Gives each block of code a Copy button. */
export function addCopyButtons(): void {
  // Only a secure page has a clipboard.
  if (!navigator.clipboard) return;
  for (const block of document.querySelectorAll('.code')) {
    const button = create('button', 'action small', 'Copy');
    button.addEventListener('click', async () => {
      button.textContent = await navigator.clipboard.writeText(find(block, 'code').textContent).then(
        () => 'Copied',
        () => 'Not copied',
      );
    });
    block.addEventListener('pointerenter', () => button.replaceChildren('Copy'));
    block.append(button);
  }
}

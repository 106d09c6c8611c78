/**
 * Makes copies of one of our elements take themselves out. A router that caches the body copies it without its shadow
 * root, and what was slotted into that would show loose in the restored page.
 */
export function dropCopiesOf(tag: string): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  customElements.define(
    tag,
    class extends HTMLElement {
      constructor() {
        super();
        // A new element has no parent yet. One that was copied with its parent has.
        if (this.parentNode) this.connectedCallback();
      }

      connectedCallback(): void {
        if (!this.shadowRoot) this.remove();
      }
    },
  );
}

// Stands in for the socket on which an app's server sends what the page shows.
import { callOf } from './template-page.mjs';

function replaceSocket(messages) {
  window.WebSocket = class extends EventTarget {
    static CONNECTING = 0;
    static OPEN = 1;
    static CLOSING = 2;
    constructor() {
      super();
      const tell = (event) => {
        this[`on${event.type}`]?.(event);
        this.dispatchEvent(event);
      };
      setTimeout(() => {
        this.readyState = 1;
        tell(new Event('open'));
        for (const message of messages) tell(new MessageEvent('message', { data: JSON.stringify(message) }));
      }, 100);
    }
    send() {}
    close() {}
  };
}

/** A script after which every WebSocket opens without a server, and receives `messages` as JSON. */
export const socketScript = (messages = []) => `<script>${callOf(replaceSocket, messages)}</script>`;

import { createElement, useMemo } from 'react';
import { createRoot } from 'react-dom/client';
import { useJoyride } from 'react-joyride';

let controls;
function App({ steps }) {
  const own = useMemo(
    () => steps.map(({ target, title, body }) => ({ target, title, content: body, skipBeacon: true })),
    [steps],
  );
  const joyride = useJoyride({ steps: own, run: true, continuous: true });
  controls = joyride.controls;
  return joyride.Tour;
}

// An app has its React root already, so making it is not counted.
const root = createRoot(document.body.appendChild(document.createElement('div')));
root.render(createElement('span'));
window.entrant = {
  start: (steps) => root.render(createElement(App, { steps })),
  next: () => controls.next(),
};

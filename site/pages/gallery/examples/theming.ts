import { createTour } from 'footlight';

// In an app, these rules go in its own style sheet.
const theme = new CSSStyleSheet();
theme.replaceSync(`
  :root {
    --footlight-color-scheme: dark;
    --footlight-font: Georgia, serif;
    --footlight-surface: #12332b;
    --footlight-overlay: rgb(190 215 200 / 85%);
    --footlight-accent: #ffd166;
    --footlight-on-accent: #12332b;
    --footlight-radius: 4px;
    --footlight-button-radius: 99px;
  }
  footlight-tour::part(title) { font-size: 22px; font-style: italic; }
`);
document.adoptedStyleSheets.push(theme);

createTour({
  steps: [
    { target: '#stat-done', title: 'Make it yours', body: 'A few tokens and one part.' },
    { target: '#search', title: 'Every step follows' },
  ],
}).start();

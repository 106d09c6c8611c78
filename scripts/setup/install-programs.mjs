// Installs the programs that make the browser tests quick and let them record video, if they are missing.
import { ensurePackages } from './system-packages.mjs';

process.exitCode = ensurePackages(['chromium-headless-shell', 'ffmpeg']) ? 0 : 1;

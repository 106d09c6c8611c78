// Installs the dependencies if any is missing or outdated.
import { install } from './set-up.mjs';

install();

// Installs the dependencies if any is missing or outdated.
import { install } from './checkout.mjs';

install();

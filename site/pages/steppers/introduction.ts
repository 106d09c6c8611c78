import { mountExample } from './example.js';

mountExample();

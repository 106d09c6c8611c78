// @vitest-environment jsdom
import * as demos from '../../dist/demo/index.js';
import * as tours from '../../dist/tour/index.js';
import { testWithNoLayout } from './suite.js';

testWithNoLayout(tours, demos);

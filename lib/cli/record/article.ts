import type { ViewportSize } from 'playwright-core';
import type { Rich } from '../in-page/describe-types.js';

export interface Section {
  title: string;
  body: Rich[];
  picture: ViewportSize & { name: string; alt: string };
  instructions: Rich[];
}

export interface Article {
  title: string;
  language: string;
  sections: Section[];
}

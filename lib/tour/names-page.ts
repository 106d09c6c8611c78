import type { TourStep } from './types.js';

export const namesPage = (step: TourStep | undefined): boolean => !!(step?.url || step?.route);

import type { SingleTarget, Target } from '../types.js';

export const toList = (target: Target | undefined): SingleTarget[] => [target ?? []].flat();

import type { Service } from '../context';
import { explain } from './explain';
import { notations } from './notations';

export const SERVICES: readonly Service[] = [notations, explain];

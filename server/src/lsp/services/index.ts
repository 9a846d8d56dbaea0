import type { Service } from '../context';
import { explain } from './explain';
import { navigation } from './navigation';
import { notations } from './notations';

export const SERVICES: readonly Service[] = [navigation, notations, explain];

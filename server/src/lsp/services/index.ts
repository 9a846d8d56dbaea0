import type { Service } from '../context';
import { explain } from './explain';
import { formatting } from './formatting';
import { navigation } from './navigation';
import { notations } from './notations';

export const SERVICES: readonly Service[] = [formatting, navigation, notations, explain];

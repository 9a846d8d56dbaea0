import type { Service } from '../context';
import { assist } from './assist';
import { codeActions } from './code-actions';
import { explain } from './explain';
import { formatting } from './formatting';
import { navigation } from './navigation';
import { notations } from './notations';
import { renaming } from './rename';
import { workbench } from './workbench';
import { workspaceSymbols } from './workspace-symbols';

export const SERVICES: readonly Service[] = [
  formatting,
  navigation,
  renaming,
  workspaceSymbols,
  assist,
  codeActions,
  notations,
  explain,
  workbench,
];

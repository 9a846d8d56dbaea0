import { relative, sep } from 'node:path';
import { endOf, type Reporter, startOf } from './reporter';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice', hint: 'notice' };

// Unescaped, a line break in a grammar's text would start a workflow command of its own.
const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(): Reporter {
  return {
    file: ({ path, diagnostics }) =>
      diagnostics
        .map(({ code, severity, message, range }) => {
          const [{ line, column }, { endLine, endColumn }] = [startOf(range), endOf(range)];
          const file = escapeProperty(relative('.', path).replaceAll(sep, '/'));
          const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
          const properties = `file=${file},line=${line},endLine=${endLine}${columns},title=${code}`;
          return `::${COMMANDS[severity]} ${properties}::${escapeData(message)}\n`;
        })
        .join(''),
    end: () => '',
  };
}

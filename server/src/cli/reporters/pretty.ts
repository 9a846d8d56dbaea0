import colors from 'picocolors';
import type { Diagnostic } from '../../features/diagnostics';
import type { Severity } from '../../workspace/settings';
import { excerpt, printable } from './excerpt';
import { type FileReport, pathOf, type Reporter, startOf } from './reporter';

const PAINTS = { error: colors.red, warning: colors.yellow, info: colors.blue, hint: colors.gray };
const NOUNS = { error: 'error', warning: 'warning', info: 'note', hint: 'hint' };

/** Compiler-style messages with source excerpts. */
export function prettyReporter(): Reporter {
  const counts: Record<Severity, number> = { error: 0, warning: 0, info: 0, hint: 0 };
  let files = 0;
  return {
    file(report) {
      files++;
      for (const { severity } of report.diagnostics) counts[severity]++;
      return report.diagnostics.map((diagnostic) => describe(diagnostic, report)).join('');
    },
    end() {
      const found = (Object.keys(counts) as Severity[])
        .filter((severity) => counts[severity])
        .map((severity) => counted(counts[severity], NOUNS[severity]));
      return files ? `${found.join(', ') || 'No problems'} in ${counted(files, 'file')}.\n` : '';
    },
  };
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

function describe({ code, severity, message, range, related }: Diagnostic, report: FileReport): string {
  const paint = PAINTS[severity];
  const { line, column } = startOf(range);
  const source = excerpt(report.document, range);
  const gutter = ' '.repeat(String(line).length);
  const notes = related.map(({ location, message }) => {
    const place = startOf(location.range);
    const file = location.uri === report.document.uri ? 'line ' : `${pathOf(location.uri, report)}:`;
    return colors.dim(` ${gutter} = ${file}${place.line}:${place.column}: ${printable(message)}`);
  });
  return [
    `${colors.bold(`${report.path}:${line}:${column}:`)} ${paint(`${severity}:`)} ${message.split('\n').map(printable).join('\n    ')} ${colors.dim(`[${code}]`)}`,
    `${colors.dim(` ${line} |`)} ${source.line}`,
    `${colors.dim(` ${gutter} |`)} ${paint(source.carets)}`,
    ...notes,
    '\n',
  ].join('\n');
}

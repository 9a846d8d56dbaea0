import { withOverridden } from '../../grammar/grammar';
import { endOf, type FileReport, pathOf, type Reporter, startOf } from './reporter';

export function jsonReporter(): Reporter {
  const files: object[] = [];
  return {
    file(report) {
      files.push(describe(report));
      return '';
    },
    end: () => `${JSON.stringify({ files })}\n`,
  };
}

function describe(report: FileReport): object {
  const { path, document, diagnostics } = report;
  const { language, label } = document.reading;
  return {
    path,
    language: language === 'ebnf' && /\.bnf$/i.test(path) ? 'bnf' : language,
    notation: label,
    rules: withOverridden(document.grammar)
      .rules.flatMap(({ name, nameAt }) => {
        const offsets = document.offsetsOf(nameAt);
        return offsets ? [{ name, ...startOf(document.rangeAt(offsets)) }] : [];
      })
      .sort((a, b) => a.line - b.line || a.column - b.column),
    diagnostics: diagnostics.map(({ code, severity, message, range, related, finding }) => ({
      code,
      severity,
      message,
      ...startOf(range),
      ...endOf(range),
      related: related.map(({ location, message }) => ({
        path: pathOf(location.uri, report),
        ...startOf(location.range),
        message,
      })),
      example: finding.example,
    })),
  };
}

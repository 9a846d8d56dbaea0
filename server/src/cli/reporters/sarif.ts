import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Range } from 'vscode-languageserver-types';
import { version } from '../../../../package.json';
import type { Code } from '../../checks/codes';
import { pageOf, summaryOf } from '../../features/explain';
import { endOf, pathOf, type Reporter, startOf } from './reporter';

const LEVELS = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };

/** SARIF 2.1.0, for code scanning. */
export function sarifReporter(): Reporter {
  const results: object[] = [];
  const codes = new Set<Code>();
  return {
    file(report) {
      for (const { code, severity, message, range, related } of report.diagnostics) {
        codes.add(code);
        results.push({
          ruleId: code,
          level: LEVELS[severity],
          message: plain(message),
          locations: [locationOf(report.path, range)],
          relatedLocations: related.map(({ location, message }, id) => ({
            id,
            ...locationOf(pathOf(location.uri, report), location.range),
            message: plain(message),
          })),
        });
      }
      return '';
    },
    async end() {
      const rules = await Promise.all([...codes].map(ruleOf));
      const run = {
        tool: { driver: { name: 'Parsewright', version, rules } },
        columnKind: 'utf16CodeUnits',
        results,
      };
      return `${JSON.stringify({ version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
    },
  };
}

async function ruleOf(id: Code): Promise<object> {
  const page = await pageOf(id);
  return { id, shortDescription: { text: summaryOf(page) }, help: { text: page, markdown: page } };
}

/** In a SARIF message `[text](target)` is a link, which a grammar's text must not become. */
function plain(message: string): { text: string } {
  return { text: message.replaceAll('](', '] (') };
}

function locationOf(path: string, range: Range): object {
  const nearby = relative('.', path);
  const isOutside = isAbsolute(nearby) || nearby.startsWith(`..${sep}`);
  const uri = isOutside ? pathToFileURL(path).href : nearby.split(sep).map(encodeURIComponent).join('/');
  const { line, column } = startOf(range);
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column, ...endOf(range) },
    },
  };
}

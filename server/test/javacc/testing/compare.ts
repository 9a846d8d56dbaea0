import { diagnosticsOf } from '../../../src/checks/testing/expect-diagnostics';
import type { Diagnostic } from '../../../src/features/diagnostics';
import { open } from '../../../src/workspace/testing/open';
import { askJavacc, type Remark, type Source, type Verdict } from './reference';

const CONFLICT = /Choice conflict/;
const MISPLACED = /non-choice location|within other lookahead/;

/** The codes that answer each of JavaCC's remarks. Any error answers an error that is not listed. */
const ANSWERS: [RegExp, ...string[]][] = [
  [CONFLICT, 'choice-conflict'],
  [MISPLACED, 'misplaced-lookahead'],
  [/Left recursion/, 'left-recursion'],
  [/Non-terminal \S+ has not been defined/, 'undefined-rule'],
  [/Undefined lexical token/, 'undefined-token'],
  [/Lexical state \S+ has not been defined/, 'undefined-state'],
  [/more than one production/, 'duplicate-rule'],
  [/Multiply defined|Duplicate definition/, 'duplicate-token', 'shadowed-token'],
  [/Expansion within/, 'empty-loop'],
  [/always be taken|JAVACODE non-terminal/, 'empty-alternative'],
  [/(cannot|can never) be matched as|superseded/, 'shadowed-token', 'token-overlap'],
  [/can be matched by the empty string/, 'empty-token'],
  [/Loop in regular expression/, 'recursive-token'],
  [/Bad option|Duplicate option|COMMON_TOKEN_ACTION/, 'invalid-option'],
  [/Action within lookahead/, 'invalid-declaration'],
  [/free-standing/, 'invalid-token'],
];

function covers({ range, related }: Diagnostic, line: number) {
  return [range, ...related.map((place) => place.location.range)].some(
    ({ start, end }) => start.line < line && line <= end.line + 1,
  );
}

function isAnswered({ text, line, isError }: Remark, diagnostics: Diagnostic[], hasOwnLines: boolean) {
  const codes = ANSWERS.find(([pattern]) => pattern.test(text))?.slice(1);
  if (!codes && !isError) return true;
  // A cycle is reported once, wherever JavaCC happens to enter it.
  const isPlaced = hasOwnLines && line !== undefined && !/Left recursion|Loop in regular/.test(text);
  return diagnostics.some(
    (each) =>
      (codes ? codes.includes(each.code) : each.severity === 'error') && (!isPlaced || covers(each, line)),
  );
}

function differences({ name, text }: Source, { isReadable, isAccepted, remarks, output }: Verdict): string[] {
  const diagnostics = diagnosticsOf(open(name, text));
  if (!isReadable)
    return diagnostics.some(({ code }) => code === 'syntax-error') ? [] : [`missed: ${output}`];
  const hasOwnLines = !name.endsWith('.jjt');
  const isSaid = (pattern: RegExp, diagnostic: Diagnostic) =>
    remarks.some((each) => pattern.test(each.text) && (!hasOwnLines || covers(diagnostic, each.line!)));
  const isInvented = (each: Diagnostic) =>
    each.code === 'syntax-error' ||
    (isAccepted && each.severity === 'error') ||
    (isAccepted && each.code === 'choice-conflict' && !isSaid(CONFLICT, each)) ||
    (isAccepted && each.code === 'misplaced-lookahead' && !isSaid(MISPLACED, each));
  return [
    ...remarks
      .filter((each) => !isAnswered(each, diagnostics, hasOwnLines))
      .map((each) => `missed: ${each.text}`),
    ...diagnostics
      .filter(isInvented)
      .map((each) => `invented: line ${each.range.start.line + 1}: ${each.message}`),
  ];
}

/** Runs both on the grammars. `disagreements` lists what only one of them says, and should be empty. */
export function compareWithJavacc(sources: readonly Source[]) {
  const verdicts = askJavacc(sources);
  const disagreements = sources
    .map((source, index) => ({ ...source, differences: differences(source, verdicts[index]) }))
    .filter((each) => each.differences.length > 0);
  return { verdicts, disagreements };
}

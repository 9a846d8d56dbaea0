import type { Location } from 'vscode-languageserver-types';
import { fact } from '../../analysis/analysis';
import { ruleGraph } from '../../analysis/graph';
import { leftRecursion } from '../../analysis/left-recursion';
import { startRule } from '../../analysis/start';
import { terminals } from '../../analysis/tokens/terminals';
import type { Finding } from '../../checks/check';
import { usualSeverity } from '../../checks/codes';
import { checksFor } from '../../checks/index';
import { didYouMean, Speller } from '../../checks/wording';
import type { Place } from '../../grammar/grammar';
import { type Entry, entryOf } from '../../interpreter/interpret';
import { reachedNodes } from '../../interpreter/reach';
import type { Document } from '../../workspace/document';

/** Something to tell the user, with its place in the grammar. */
export interface Note {
  readonly message: string;
  readonly location?: Location;
  /** Where in the sample it first mattered. */
  readonly offset?: number;
}

/** Why a grammar was not run. */
export interface Refusal {
  readonly status: 'refused';
  /** The grammar has errors, or else the request cannot be met. */
  readonly hasErrors: boolean;
  readonly message: string;
  readonly notes: readonly Note[];
}

const MAX_SHOWN_ERRORS = 5;

/** A tree can take a kilobyte of memory for each character. */
const MAX_SAMPLE_LENGTH = 2_000_000;

export function refuseLength(sample: string): Refusal | undefined {
  if (sample.length <= MAX_SAMPLE_LENGTH) return undefined;
  const message = `The sample is past the limit of ${MAX_SAMPLE_LENGTH.toLocaleString('en')} characters.`;
  return { status: 'refused', hasErrors: false, message, notes: [] };
}

export function noteAt(document: Document, { at, message }: Place): Note {
  return { message, location: document.locationOf(at) };
}

/** The rule or token to start from, by default the start rule, or why the grammar cannot be run from there. */
export function findEntry(document: Document, wanted?: string): Entry | Refusal {
  const { analysis, grammar } = document;
  const refuse = (
    message: string,
    places: readonly Place[] = [],
    hasErrors = places.length > 0,
  ): Refusal => ({
    status: 'refused',
    hasErrors,
    message,
    notes: places.slice(0, MAX_SHOWN_ERRORS).map((place) => noteAt(document, place)),
  });
  if (document.isTooLarge || grammar.notice)
    return refuse('This file cannot be run.', findingsOf(document), false);
  const isGeneral = grammar.semantics.decisions === 'general';
  if (!isGeneral && errorsOf(document).length)
    return refuse(
      'No parser can be generated from the grammar until its errors are fixed.',
      errorsOf(document),
    );

  const name = wanted ?? startRule(analysis);
  if (name === undefined) return refuse('The grammar has no rule to run.');
  const rule = ruleGraph(analysis).byName.get(name);
  // An EBNF file is often a fragment, so only the rules that the run needs must be whole.
  const needed = new Set(rule && reachedNodes(analysis, rule).map((node) => node.target ?? node.rule));
  const broken = [...needed].flatMap(({ definitions }) => definitions.filter(({ isBroken }) => isBroken));
  if (broken.length) {
    const declarations = new Set(broken.map(({ at }) => at.declaration));
    const errors = errorsOf(document).filter(({ at }) => declarations.has(at.declaration));
    return refuse(
      `${name} cannot be run until the syntax error in ${broken[0].name} is fixed.`,
      errors,
      true,
    );
  }
  const endless = isGeneral ? undefined : [...needed].find((each) => leftRecursion(analysis).rules.has(each));
  if (endless) return refuse(`${endless.name} is left-recursive, so its parser would never end.`, [], true);

  const entry = entryOf(analysis, name);
  if (entry) return entry;
  if (rule) return refuse(`The grammar does not say what text ${name} matches.`);
  const names = [
    ...ruleGraph(analysis).byName.keys(),
    ...terminals(analysis).all.flatMap((each) => each.name ?? []),
  ];
  return refuse(`The grammar has no rule or token ${name}.${didYouMean(new Speller(names).nearest(name))}`);
}

function findingsOf(document: Document): Finding[] {
  return checksFor(document).flatMap((check) => [...check(document)]);
}

const knownErrors = fact((): { errors?: readonly Finding[] } => ({}));

/** At their usual severity: a setting that hides an error does not make the grammar work. */
function errorsOf(document: Document): readonly Finding[] {
  const isError = ({ code, severity }: Finding): boolean =>
    (severity ?? usualSeverity(code, document.grammar.semantics)) === 'error';
  return (knownErrors(document.analysis).errors ??= findingsOf(document).filter(isError));
}

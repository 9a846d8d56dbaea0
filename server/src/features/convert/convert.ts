import { RewriteLimit } from '../../analysis/rewrites/working-grammar';
import { ambiguities } from '../../checks/ambiguity';
import type { Code } from '../../checks/codes';
import { Document, MAX_FILE_SIZE } from '../../workspace/document';
import { diagnose } from '../diagnostics';
import { formatDocument } from '../format/format';
import { applyEdits } from '../format/white-space-edits';
import { Notes } from './notes';
import { toEbnf } from './to-ebnf';
import { toJavacc } from './to-javacc';

export const TARGETS = {
  javacc: { label: 'JavaCC', language: 'javacc' },
  iso: { label: 'ISO 14977', language: 'ebnf' },
  w3c: { label: 'W3C EBNF', language: 'ebnf' },
  wirth: { label: 'Wirth EBNF', language: 'ebnf' },
  bnf: { label: 'BNF', language: 'bnf' },
} as const;

export type Target = keyof typeof TARGETS;

export interface Conversion {
  /** Empty when the grammar cannot be converted, and the one note then says why. */
  readonly text: string;
  /** What could not be carried over, or is ambiguous. Each is also a comment in the text. */
  readonly notes: string[];
  readonly isPastLimit?: boolean;
}

/** Faults of the new lexer that the source, whose lexer tries every token that fits, did not have. */
const LEXER_FAULTS: readonly Code[] = ['shadowed-token', 'token-overlap'];

export function convert(document: Document, target: Target): Conversion {
  if (document.isTooLarge)
    return pastLimit(`it has more than ${MAX_FILE_SIZE.toLocaleString('en')} characters`);
  const obstacle = obstacleIn(document);
  if (obstacle) return { text: '', notes: [obstacle] };
  if (target === 'javacc' && document.reading.language === 'javacc')
    return { text: document.text, notes: [] };

  const notes = new Notes();
  try {
    const result =
      target === 'javacc'
        ? asJavacc(document, notes)
        : opened(document, toEbnf(document, target, notes), target);
    return { text: formatted(result), notes: notes.all() };
  } catch (error) {
    if (error instanceof RewriteLimit) return pastLimit(error.message);
    throw error;
  }
}

function asJavacc(document: Document, notes: Notes): Document {
  const isInferred = document.grammar.semantics.lexer === 'inferred';
  const source = isInferred ? document : opened(document, toEbnf(document, 'w3c', notes), 'w3c');
  if (source.isTooLarge) throw new RewriteLimit('its rules are too long once they are written as EBNF');
  for (const { message, example } of ambiguities(document))
    notes.add(message.replace(/\s+/g, ' ').replace(/⟨/g, '[').replace(/⟩/g, ']'), example?.rule);
  const write = toJavacc(source, notes);
  const result = opened(document, write(), 'javacc');
  const faults = diagnose(result, rethrow).filter(({ code }) => LEXER_FAULTS.includes(code));
  for (const { message } of faults) notes.add(message.replace(/ \(lines? [\d, and]+\)/g, ''));
  return faults.length ? result.withText(write()) : result;
}

function pastLimit(reason: string): Conversion {
  return {
    text: '',
    notes: [`The grammar is past a limit, and is not converted: ${reason}.`],
    isPastLimit: true,
  };
}

function rethrow(error: unknown): never {
  throw error;
}

function obstacleIn(document: Document): string | undefined {
  const { tree, grammar } = document;
  if (grammar.notice) return grammar.notice.message;
  const declaration = tree.declarations.find(({ faults }) => faults.length);
  if (declaration) {
    const [fault] = declaration.faults;
    return `The syntax error on line ${document.lineOf({ ...fault, declaration })} must be mended first: ${fault.message}`;
  }
  return grammar.rules.length || grammar.tokens.length ? undefined : 'The grammar has no rules.';
}

function opened({ uri, fileName, settings }: Document, text: string, target: Target): Document {
  const notation = target === 'javacc' ? 'auto' : target;
  return new Document({
    uri,
    fileName: fileName.replace(/(\.\w+)?$/, target === 'javacc' ? '.jj' : '.ebnf'),
    text,
    settings: { ...settings, notation, rules: {}, javaccOptions: {}, isExcluded: false },
  });
}

function formatted(document: Document): string {
  return applyEdits(document.text, formatDocument(document).edits);
}

// The order of a file's declarations, and those that it may hold only once.
import type { Fault } from '../../../grammar/grammar';
import { type Declaration, END, type Span, spanOf, tokensOf } from '../../../syntax/tree';
import { Lexer } from '../../java/lexer';
import { readUnicodeEscapes } from '../../java/literals';
import { tokenIn, tokensIn } from '../kinds';
import type { FaultContext, FaultList } from './context';

const PARSER_CLASS = 'PARSER_BEGIN(Name) public class Name {} PARSER_END(Name)';

function headOf(declaration: Declaration): Span {
  return spanOf(declaration, tokensOf(declaration.node.children[0])[0]);
}

export function layoutFaults(declarations: readonly Declaration[]): Fault[] {
  const faults: Fault[] = [];
  const add = (code: Fault['code'], at: Declaration, message: string, first?: Declaration): void => {
    faults.push({
      code,
      at: headOf(at),
      message,
      related: first && [{ at: headOf(first), message: 'The first one' }],
    });
  };
  const ofKind = (kind: string): Declaration[] => declarations.filter(({ node }) => node.kind === kind);
  const [parser, ...otherParsers] = ofKind('parser-class');
  const [manager, ...otherManagers] = ofKind('token-manager');
  const firstSound = declarations.find(({ faults: own }) => own.length === 0);
  const opening = declarations.find(({ node }) => node.kind !== 'options') ?? declarations[0];

  for (const other of otherParsers)
    add('syntax-error', other, 'A grammar has only one PARSER_BEGIN.', parser);
  for (const other of otherManagers) {
    add(
      'invalid-declaration',
      other,
      'A grammar has only one TOKEN_MGR_DECLS. Move these declarations into the first.',
      manager,
    );
  }
  for (const options of ofKind('options')) {
    if (options === firstSound || options.faults.length > 0) continue;
    add('syntax-error', options, 'A grammar has one options block, and it comes first, before PARSER_BEGIN.');
  }
  // A broken declaration may have swallowed the parser class, or be the remains of it.
  if (declarations.slice(0, declarations.indexOf(opening) + 1).some(({ faults: own }) => own.length > 0))
    return faults;
  if (opening !== parser) {
    add('syntax-error', opening, `Expected the parser class before any token or production: ${PARSER_CLASS}`);
  } else if (declarations[declarations.indexOf(parser) + 1].node.kind === END) {
    const at = spanOf(parser, tokenIn(parser.node, 'PARSER_END') ?? parser.node);
    faults.push({
      code: 'syntax-error',
      at,
      message: 'Expected a token section or a production after PARSER_END(…).',
    });
  }
  return faults;
}

export function checkParserClass(list: FaultList, { isCpp }: FaultContext): void {
  const { node } = list.declaration;
  const [opening, closing] = tokensIn(node, 'name');
  const name = readUnicodeEscapes(opening.text);
  if (readUnicodeEscapes(closing.text) !== name) {
    const details = {
      ...list.replacing(closing, name, `Change to ${name}`),
      ...list.pointingAt(opening, 'Named here'),
    };
    list.add(
      'invalid-declaration',
      closing,
      `PARSER_END must repeat the name in PARSER_BEGIN, which is ${name}.`,
      details,
    );
  }
  if (isCpp || list.faults.some(({ code }) => code === 'syntax-error')) return;
  const unit = tokenIn(node, 'java-unit');
  const classes = unit ? topLevelClasses(unit.text, unit.start) : [];
  const [first, second] = classes.filter((each) => each.name === name);
  if (second)
    list.add(
      'invalid-declaration',
      second,
      `The parser class ${name} is declared twice.`,
      list.pointingAt(first, 'The first one'),
    );
  if (first) return;
  const [other] = classes;
  const advice = other
    ? `, only ${other.name}. The names must be the same.`
    : `. Write public class ${name} {}, or for C++ set OUTPUT_LANGUAGE = "c++".`;
  const message = `No class ${name} is declared between PARSER_BEGIN and PARSER_END${advice}`;
  list.add('invalid-declaration', opening, message, list.pointingAt(closing, 'The class is due before this'));
}

interface ClassName {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

function topLevelClasses(source: string, offset: number): ClassName[] {
  const lexer = new Lexer(source);
  const classes: ClassName[] = [];
  for (let [depth, isNameNext] = [0, false]; lexer.next() !== 'end';) {
    if (isNameNext)
      classes.push({
        name: readUnicodeEscapes(lexer.image),
        start: offset + lexer.start,
        end: offset + lexer.end,
      });
    if (lexer.symbol === '{' || lexer.symbol === '(') depth++;
    else if (lexer.symbol === '}' || lexer.symbol === ')') depth--;
    isNameNext = depth === 0 && (lexer.is('class') || lexer.is('interface'));
  }
  return classes;
}

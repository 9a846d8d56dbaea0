import type { Fault } from '../../../grammar/grammar';
import { type Declaration, sourceOf, spanOf } from '../../../syntax/tree';
import { Lexer } from '../../java/lexer';

interface Engine {
  readonly description: string;
  /** One of these settles it: no slip of the hand looks like that. */
  readonly certain: RegExp;
  /** It takes two of these. */
  readonly likely: RegExp;
}

const ENGINES: readonly Engine[] = [
  {
    description: 'a FreeMarker template',
    certain: /[<[](\/#[a-z]+[>\]]|#(include|import) +["']|#--|@pp\.)/y,
    likely: /[<[]#(if|list|assign|macro|else|elseif)\b(?!\s*:)/y,
  },
  {
    description: 'a template whose placeholders the build fills in',
    certain: /(?<=PARSER_BEGIN\s{0,9}\(\s{0,9}\w{0,99})(\$\{[^{}\s]{1,99}\}|@[\w.]+@)/y,
    likely: /\$\{[\w.!()"-]{1,99}\}|@[\w.]+@/y,
  },
  {
    description: 'input for a preprocessor such as cpp',
    certain: /(?<=^[ \t]{0,80})#[ \t]*(include[ \t]*["<][^">\r\n]+[">]|endif\b|end\b)/my,
    likely: /(?<=^[ \t]{0,80})#[ \t]*(if|ifdef|ifndef|define|else|set|foreach)\b/my,
  },
];

export interface TemplateMark {
  readonly notice: Fault;
  readonly isCertain: boolean;
}

/** The first marks of a template engine in a declaration, outside its strings and comments. */
export function templateMarks(declaration: Declaration, isCpp: boolean): TemplateMark[] {
  const source = sourceOf(declaration);
  const lexer = new Lexer(source);
  const marks: TemplateMark[] = [];
  while (marks.length < 2 && lexer.next() !== 'end') {
    // The `$` of `${` is read as the end of a name.
    const start = lexer.type === 'name' ? lexer.end - 1 : lexer.start;
    if (!'<[$@#'.includes(source[start]) || (isCpp && source[start] === '#')) continue;
    for (const { description, certain, likely } of ENGINES) {
      certain.lastIndex = likely.lastIndex = start;
      const isCertain = certain.test(source);
      if (!isCertain && !likely.test(source)) continue;
      const at = spanOf(declaration, { start, end: (isCertain ? certain : likely).lastIndex });
      const message = `This file is ${description}, so it is not checked or formatted. Check the grammar that is generated from it.`;
      marks.push({ notice: { code: 'template', at, message }, isCertain });
    }
  }
  return marks;
}

export function templateNotice(marks: readonly TemplateMark[]): Fault | undefined {
  return marks.length > 1 || marks[0]?.isCertain ? marks[0].notice : undefined;
}

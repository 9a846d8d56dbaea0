// Grammars of any size, for when none is given.

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

/** Keywords, calls, actions, loops and counted lookaheads, much as in a SQL grammar. JavaCC accepts it. */
export function javaccGrammar(rules) {
  const keywords = Math.min(rules, 400);
  const production = (i) => `
Node r${i}() :
{ Node node = new Node(${i}); Node part; }
{
  ( LOOKAHEAD(2) <K${i % keywords}> "(" part = r${(i + 1) % rules}() { node.add(part); }
    ( "," part = r${(i * 7 + 3) % rules}() { node.add(part); } )* ")"
  | <K${i % keywords}> <NAME> [ "=" <NUMBER> ]
  | <NAME>
  )
  { return node; }
}
`;
  return `options { STATIC = false; }
PARSER_BEGIN(Bench) public class Bench {} PARSER_END(Bench)
SKIP : { " " | "\\n" }
TOKEN [IGNORE_CASE] : { ${times(keywords, (i) => `${i ? '\n| ' : ''}<K${i}: "keyword${i}">`)} }
TOKEN : { <NAME: ["a"-"z"] (["a"-"z", "0"-"9"])*> | <NUMBER: (["0"-"9"])+> }
${times(rules, production)}`;
}

export function ebnfGrammar(rules) {
  return times(
    rules,
    (i) =>
      `rule${i} = "key${i % 200}", rule${(i + 1) % rules}, { ",", rule${(i * 5 + 2) % rules} }, "end" | "name" ;\n`,
  );
}

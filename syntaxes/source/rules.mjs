// Shorthands for TextMate rules. Patterns are Oniguruma's, written with `re` so that a backslash is itself.

export const re = String.raw;

export const include = (...names) =>
  names.map((name) => ({ include: name.includes('.') ? name : `#${name}` }));

/** Scopes for groups 1, 2...; an array in place of a scope holds rules that colour the group. */
export const groups = (...scopes) =>
  Object.fromEntries(
    scopes.map((scope, index) => [index + 1, Array.isArray(scope) ? { patterns: scope } : { name: scope }]),
  );

export const token = (name, match) => ({ name, match });

export const words = (list) => re`\b(?:${list.split(' ').join('|')})\b`;

import { Ajv, type ErrorObject, type Schema, type ValidateFunction } from 'ajv';
import { closest, distance } from 'fastest-levenshtein';
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import type { Range } from '../syntax/tree';

export interface JsonProblem extends Range {
  readonly message: string;
}

export interface JsonFile<T> {
  /** Without the entries that are wrong. Absent when the text is no JSON object. */
  readonly value?: T;
  readonly root?: Node;
  readonly problems: readonly JsonProblem[];
}

const validators = new Map<Schema, ValidateFunction>();

/** Reads JSON with comments and holds it to a schema of ours, naming each fault and its place. */
export function readJson<T>(text: string, schema: Schema): JsonFile<T> {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length || !root) {
    const [{ error, offset, length }] = errors;
    const cause = printParseErrorCode(error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    return {
      problems: [{ start: offset, end: offset + length, message: `This is not valid JSON: ${cause}.` }],
    };
  }
  if (root.type !== 'object') return { problems: [problemAt(root, 'Expected an object in { }.')] };

  const value: unknown = JSON.parse(JSON.stringify(getNodeValue(root)));
  const validate =
    validators.get(schema) ??
    new Ajv({ allErrors: true, strict: false, verbose: true, meta: false, validateSchema: false }).compile(
      schema,
    );
  validators.set(schema, validate);
  validate(value);
  const faults = new Map((validate.errors ?? []).map((error) => [pathOf(error).join('/'), error]));
  const problems = [...faults.values()].map((error) => {
    const node = findNodeAtLocation(root, pathOf(error)) ?? root;
    return problemAt(
      error.keyword === 'additionalProperties' ? (node.parent ?? node) : node,
      describe(error),
    );
  });
  for (const error of [...faults.values()].reverse()) remove(value, pathOf(error));
  return { value: value as T, root, problems };
}

function problemAt({ offset, length }: Node, message: string): JsonProblem {
  return { start: offset, end: offset + length, message };
}

function pathOf({ instancePath, params }: ErrorObject): (string | number)[] {
  const steps = instancePath.split('/').slice(1);
  const path = steps.map((step) =>
    /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~'),
  );
  return 'additionalProperty' in params ? [...path, params.additionalProperty] : path;
}

function describe(error: ErrorObject): string {
  const name = `"${pathOf(error).join('.')}"`;
  if (error.keyword === 'enum') return `${name} must be one of ${error.params.allowedValues.join(', ')}.`;
  if (error.keyword !== 'additionalProperties') return `${name} ${error.message}.`;
  const key: string = error.params.additionalProperty;
  const near = closest(key, Object.keys(error.parentSchema?.properties ?? {}));
  return `${name} is not a known key.${near && distance(key, near) <= 3 ? ` Did you mean "${near}"?` : ''}`;
}

function remove(value: unknown, [step, ...rest]: (string | number)[]): void {
  if (typeof value !== 'object' || value === null || step === undefined) return;
  if (rest.length) remove(Reflect.get(value, step), rest);
  else if (Array.isArray(value)) value.splice(Number(step), 1);
  else Reflect.deleteProperty(value, step);
}

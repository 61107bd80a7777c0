import { denied } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { assertValid, badRequest, violation } from '../errors/api-error.js';
import { refusal } from '../filters/filter-access.js';
import { parameterOf } from '../filters/query-values.js';
import { unknownName } from '../model/unknown-name.js';
import { readByFields, type View } from '../plan/view.js';
import { pagingParameters } from '../read/pagination.js';
import type { ParameterModel } from './parameter-model.js';

/** Fills `context.parameters` with values that are not checked yet, and gives the parameters that the client has sent. */
export function collectParameters(context: RequestContext): ParameterModel[] {
  return context.operation.query.declared.filter((parameter) => {
    const value = parameter.read(context);
    // A provider may change a list in place.
    const filled = value ?? structuredClone(parameter.default);
    if (filled !== undefined) context.parameters[parameter.key] = filled;
    return value !== undefined;
  });
}

/** First the caller's right to each value, then the values' rules, then the providers. */
export async function readParameters(context: RequestContext): Promise<void> {
  const { declared } = context.operation.query;
  const { parameters } = context;
  const sent = collectParameters(context);
  varyByHeaders(context);
  for (const { key, guard, mayRead } of sent) {
    if (guard?.test(context) === false) throw denied(context);
    if (mayRead?.(context) === false) throw refusal(context, key);
  }
  const valueOf = (key: string): unknown => (Object.hasOwn(parameters, key) ? parameters[key] : undefined);
  assertValid(
    declared.flatMap(
      ({ key, validate }) => validate?.(valueOf(key), context).map((text) => violation(key, text)) ?? [],
    ),
  );
  for (const { key, provider } of declared) {
    if (!provider || valueOf(key) === undefined) continue;
    const provided = await provider(parameters[key] as never, context, key);
    if (provided !== undefined) parameters[key] = provided;
  }
}

/** A cache must not hand one caller's answer to another who sent other headers. */
function varyByHeaders({ operation, reply }: RequestContext): void {
  const names = operation.query.declared.filter((parameter) => parameter.in === 'header').map(({ key }) => key);
  if (names.length === 0) return;
  const present = reply.hasHeader('vary') ? String(reply.getHeader('vary')).split(', ') : [];
  void reply.header('vary', [...new Set([...present, ...names])].join(', '));
}

/** For `strictParameters`. `view` is what this request is sent, since its fields may read parameters too. */
export function refuseUndeclared({ operation, query }: RequestContext, view: View): void {
  const { parameters, declared } = operation.query;
  const listed = [...parameters.filter((parameter) => parameter.in !== 'header'), ...readByFields(view)];
  const known = new Set([
    ...listed.map(({ name }) => parameterOf(name)),
    ...pagingParameters(operation),
    'include',
    'preload',
    'fields',
  ]);
  const nested = declared.filter(({ isNested }) => isNested);
  for (const key of query.keys()) {
    if (known.has(parameterOf(key)) || nested.some((parameter) => key.startsWith(`${parameter.key}[`))) continue;
    // One that is kept out of the documentation is not given away as a hint.
    const hidden = parameters.filter(({ openApi }) => openApi === false).map(({ name }) => parameterOf(name));
    const hints = [...known].filter((name) => !hidden.includes(name));
    throw badRequest(unknownName('parameter', key.slice(0, 100), hints));
  }
}

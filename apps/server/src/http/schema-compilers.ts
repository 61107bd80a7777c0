import type AjvCompiler from '@fastify/ajv-compiler';
import type SerializerSelector from '@fastify/fast-json-stringify-compiler';
import type { FastifyServerOptions } from 'fastify';
import { lazily } from '#lib/platform';

const validators = lazily<typeof AjvCompiler>('@fastify/ajv-compiler');
const serializers = lazily<typeof SerializerSelector>('@fastify/fast-json-stringify-compiler');

/** Fastify's usual compilers, loaded only if a plugin's route has a Fastify schema. Ours have none. */
export const schemaController: FastifyServerOptions['schemaController'] = {
  compilersFactory: {
    buildValidator: (...args) => validators()()(...args),
    buildSerializer: (...args) => serializers()()(...args),
  },
};

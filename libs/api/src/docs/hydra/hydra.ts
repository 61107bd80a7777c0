import { Injectable } from '@nestjs/common';
import type { Section } from '../../declare/types.js';
import { notFound } from '../../errors/api-error.js';
import { contextIri } from '../../http/json-ld.js';
import { ApiModels } from '../../model/api-models.js';
import { Plans } from '../../plan/plans.js';
import { listResources } from './listed-resources.js';
import { entrypointClass, resourceClass } from './supported-classes.js';
import { documentationPath, entrypointPath, vocabulary } from './vocabulary.js';

const link = (id: string): object => ({ '@id': id, '@type': '@id' });

const DOCUMENTATION_TERMS = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  range: link('rdfs:range'),
  expects: link('hydra:expects'),
  returns: link('hydra:returns'),
};

/** The entrypoint, the JSON-LD contexts and the Hydra documentation: of one section, or of both. */
@Injectable()
export class Hydra {
  constructor(
    private readonly models: ApiModels,
    private readonly plans: Plans,
  ) {}

  entrypoint(section?: Section): object {
    const resources = listResources(this.models.operations, section);
    return {
      '@context': contextIri('Entrypoint'),
      '@id': entrypointPath(section),
      '@type': 'Entrypoint',
      ...Object.fromEntries(resources.flatMap(({ key, list }) => (list ? [[key, list.route.template]] : []))),
    };
  }

  documentation(origin: string, section?: Section): object {
    const resources = listResources(this.models.operations, section);
    return {
      '@context': { '@base': origin + documentationPath(), ...vocabulary(origin), ...DOCUMENTATION_TERMS },
      '@id': documentationPath(section),
      '@type': 'hydra:ApiDocumentation',
      'hydra:title': 'Cartwright API',
      'hydra:entrypoint': entrypointPath(section),
      'hydra:supportedClass': [...resources.map((each) => resourceClass(each, this.plans)), entrypointClass(resources)],
    };
  }

  context(origin: string, name: string): object {
    return { '@context': { ...vocabulary(origin), ...Object.fromEntries(this.termsOf(name)) } };
  }

  private termsOf(name: string): [string, string | object][] {
    const { operations, entities } = this.models;
    if (name === 'Error' || name === 'ConstraintViolationList') return [];
    if (name === 'Entrypoint') return listResources(operations).map(({ key }) => [key, link(`Entrypoint/${key}`)]);

    const exposed = entities.filter(({ fields }) => fields.some(({ groups }) => groups.length > 0));
    const model = [...operations.map((each) => each.model), ...exposed].find(({ shortName }) => shortName === name);
    if (!model) throw notFound('There is no context of this name.');
    return model.fields
      .filter(({ groups }) => groups.length > 0)
      .map((field) => [field.name, field.relation ? link(`${name}/${field.name}`) : `${name}/${field.name}`]);
  }
}

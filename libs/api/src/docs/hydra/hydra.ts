import { Injectable } from '@nestjs/common';
import type { Section } from '../../declare/types.js';
import { notFound } from '../../errors/api-error.js';
import { contextIri } from '../../formats/json-ld.js';
import { ApiModels } from '../../model/api-models.js';
import { Definitions } from '../../model/definitions.js';
import type { ResourceModel } from '../../model/resource-model.js';
import { Plans } from '../../plan/plans.js';
import { titleOf } from '../docs-config.js';
import { listResources } from './listed-resources.js';
import { entrypointClass, resourceClass } from './supported-classes.js';
import { isExposed, link, termsOf } from './terms.js';
import { documentationPath, entrypointPath, vocabulary } from './vocabulary.js';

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
    private readonly definitions: Definitions,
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
      'hydra:title': titleOf(this.definitions.drafts.global.docs),
      'hydra:entrypoint': entrypointPath(section),
      'hydra:supportedClass': [...resources.map((each) => resourceClass(each, this.plans)), entrypointClass(resources)],
    };
  }

  context(origin: string, name: string): object {
    return { '@context': { ...vocabulary(origin), ...this.termsOf(name) } };
  }

  private termsOf(name: string): object {
    const { operations, entities } = this.models;
    if (name === 'Error' || name === 'ConstraintViolationList') return {};
    if (name === 'Entrypoint') {
      return Object.fromEntries(listResources(operations).map(({ key }) => [key, link(`Entrypoint/${key}`)]));
    }
    const named = (models: ResourceModel[]): ResourceModel[] => models.filter(({ shortName }) => shortName === name);
    // Two views of one entity may share a name, and then they share a context.
    const sent = named([...new Set(operations.map(({ model }) => model))]);
    const models = sent.length > 0 ? sent : named(entities).filter(({ fields }) => fields.some(isExposed));
    if (models.length === 0) throw notFound('There is no context of this name.');
    return Object.fromEntries(models.flatMap((model) => Object.entries(termsOf(model))));
  }
}

// Jest runs in CommonJS mode: Fastify's plugins require() ES modules, which it cannot load on Node 20.
// So packages are compiled too, but only those files that use the syntax of ES modules.
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { createTransformer } = require('@swc/jest');

const swc = createTransformer({
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
});

const MODULE_SYNTAX = /(?:^|[;}])\s*(?:import|export)[\s{*"']|\bimport\s*[(.]/m;
const version = readFileSync(__filename, 'utf8') + require('@swc/core').version;

module.exports = {
  getCacheKey: (source, file) => createHash('sha1').update(version).update(file).update(source).digest('hex'),
  process: (source, file, options) =>
    file.includes('node_modules') && !MODULE_SYNTAX.test(source)
      ? { code: source }
      : swc.process(source, file, options),
};

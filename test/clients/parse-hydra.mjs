// Prints what API Platform's parser makes of the entrypoint at a URL. A token may follow the URL.
import { parseHydraDocumentation } from '@api-platform/api-doc-parser';

const [entrypoint, token] = process.argv.slice(2);
const headers = token ? { authorization: `Bearer ${token}` } : {};
const { api } = await parseHydraDocumentation(entrypoint, { headers });

const names = (fields) => fields.map(({ name }) => name);

async function summarise({ name, fields, readableFields, writableFields, operations, getParameters }) {
  const links = fields.filter(({ reference }) => reference?.name);
  const summary = {
    readable: names(readableFields),
    writable: names(writableFields),
    references: Object.fromEntries(links.map((field) => [field.name, field.reference.name])),
    operations: operations.map(({ type }) => type).sort(),
    filters: name === 'products' ? (await getParameters()).map(({ variable }) => variable) : undefined,
  };
  return [name, summary];
}

console.log(JSON.stringify(Object.fromEntries(await Promise.all(api.resources.map(summarise)))));

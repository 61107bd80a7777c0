// Prints the JSON-LD expansion of the response at each URL.
import jsonld from 'jsonld';

const urls = process.argv.slice(2);

async function documentLoader(url) {
  if (new URL(url).origin !== new URL(urls[0]).origin) throw new Error(`A response depends on ${url}.`);
  return { documentUrl: url, document: await (await fetch(url)).json() };
}

async function expand(url) {
  const { document } = await documentLoader(url);
  return (await jsonld.expand(document, { base: url, documentLoader }))[0];
}

console.log(JSON.stringify(await Promise.all(urls.map(expand))));

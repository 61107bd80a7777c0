// Bundles each app under apps/ that has an index.html into dist/web/NAME. Name apps to build only those.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');

async function buildApp(name) {
  const folder = join(root, 'dist/web', name);
  const publicPath = `/assets/${name}`;
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [`apps/${name}/src/main.tsx`],
    outdir: join(folder, 'assets'),
    publicPath,
    entryNames: '[name]-[hash]',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    conditions: ['source', 'module'],
    loader: { '.svg': 'file', '.png': 'file', '.webp': 'file', '.woff2': 'file' },
    legalComments: 'linked',
    logLevel: 'error',
    metafile: true,
    write: false,
  });

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, 'assets'), { recursive: true });
  for (const { path, contents } of outputFiles) {
    writeFileSync(path, contents);
    if (/\.(js|css)$/.test(path)) writeFileSync(`${path}.gz`, gzipSync(contents));
  }

  const [script, { cssBundle }] = Object.entries(metafile.outputs).find(
    ([, output]) => output.entryPoint === `apps/${name}/src/main.tsx`,
  );
  const styles = cssBundle ? `<link rel="stylesheet" href="${publicPath}/${basename(cssBundle)}" />` : '';
  const tags = `${styles}<script type="module" src="${publicPath}/${basename(script)}"></script>`;
  const page = readFileSync(join(root, 'apps', name, 'index.html'), 'utf8');
  writeFileSync(join(folder, 'index.html'), page.replace('</head>', `${tags}</head>`));
}

const apps = readdirSync(join(root, 'apps')).filter((name) => existsSync(join(root, 'apps', name, 'index.html')));
await Promise.all((process.argv.length > 2 ? process.argv.slice(2) : apps).map(buildApp));

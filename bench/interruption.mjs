const controller = new AbortController();
for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(name, () => controller.abort(new Error(`stopped by ${name}`)));
}

/** Long work watches this and throws, so Ctrl-C unwinds through the same `finally` blocks as a failure. */
export const interruption = controller.signal;

import type { ClientBase } from 'pg';

export type StatementListener = (text: string) => void;

/** Watches at the driver's connections, which is the one place that all statements pass. */
export class StatementObservers {
  private listeners: StatementListener[] = [];

  add(listener: StatementListener): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  watch(client: ClientBase): void {
    const send = client.query.bind(client) as (...args: unknown[]) => unknown;
    const query = (statement: string | { text: string }, values: unknown, callback: unknown): unknown => {
      for (const listener of this.listeners) listener(typeof statement === 'string' ? statement : statement.text);
      return send(statement, values, callback);
    };
    Object.assign(client, { query });
  }
}

import { type DocumentNode, GraphQLError, Lexer, parse, Source, TokenKind } from 'graphql';
import type { Settings } from '#lib/settings';

const OPENING: readonly TokenKind[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: readonly TokenKind[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** The parser recurses, so the tokens are counted and their nesting is checked before it sees them. */
export function parseDocument(text: string, { graphql, limits }: Settings): DocumentNode {
  const source = new Source(text);
  const lexer = new Lexer(source);
  // An inline fragment may stand at each level, and a literal below the last.
  const maxNesting = 2 * graphql.maxDepth + limits.nesting;
  for (let tokens = 1, nesting = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    nesting += Number(OPENING.includes(lexer.token.kind)) - Number(CLOSING.includes(lexer.token.kind));
    if (nesting > maxNesting) throw new GraphQLError(`The document is nested more than ${maxNesting} levels deep.`);
    if (tokens > graphql.maxTokens) throw new GraphQLError(`The document has more than ${graphql.maxTokens} tokens.`);
  }
  return parse(source);
}

import Negotiator from 'negotiator';

export function preferredMediaType(accept: string | undefined, offered: string[]): string | undefined {
  // Parameters other than q, such as a charset or a profile, do not narrow the choice.
  const plain = accept?.replace(/;\s*(?!q=)[\w-]+=("[^"]*"|[^;,]*)/gi, '');
  return new Negotiator({ headers: { accept: plain || '*/*' } }).mediaType(offered);
}
